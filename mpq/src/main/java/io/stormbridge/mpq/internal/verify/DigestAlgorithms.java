package io.stormbridge.mpq.internal.verify;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Creates the two message digests that the format uses, MD5 and SHA-1, without a checked exception. */
public final class DigestAlgorithms {
    private DigestAlgorithms() {}

    public static MessageDigest md5() {
        return named("MD5");
    }

    public static MessageDigest sha1() {
        return named("SHA-1");
    }

    private static MessageDigest named(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this Java runtime lacks " + algorithm, e);
        }
    }
}

package io.stormbridge.mpq.internal.verify;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The two digests that the format uses. */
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

package io.stormbridge.mpq.internal.crypto;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;

/**
 * Computes and compares the MD5 sums that archives and patches record. A recorded sum of all zeros means that there is
 * none.
 */
public final class Md5Sums {
    /** The length of a sum. */
    public static final int BYTES = 16;

    private static final byte[] ABSENT = new byte[BYTES];

    private Md5Sums() {}

    /** Sums the first {@code length} bytes. */
    public static byte[] of(byte[] bytes, int length) {
        try {
            MessageDigest md5 = MessageDigest.getInstance("MD5");
            md5.update(bytes, 0, length);
            return md5.digest();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this Java runtime lacks MD5", e);
        }
    }

    /** Tells whether a sum was recorded and the bytes have another. */
    public static boolean contradicts(byte[] recorded, byte[] bytes) {
        return !Arrays.equals(recorded, ABSENT) && !Arrays.equals(recorded, of(bytes, bytes.length));
    }
}

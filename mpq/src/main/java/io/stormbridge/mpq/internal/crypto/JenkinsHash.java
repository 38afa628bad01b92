package io.stormbridge.mpq.internal.crypto;

import static io.stormbridge.internal.LittleEndian.i32;

/**
 * Hashes a name for the HET table, the compact hash table of formats 3 and 4. The function is Bob Jenkins's lookup3. It
 * ignores ASCII case and treats {@code /} as {@code \}.
 */
public final class JenkinsHash {
    private static final int MAX_NAME_BYTES = 264;
    private static final int BLOCK = 12;
    private static final int[] MIX_ROTATIONS = {4, 6, 8, 16, 19, 4};
    private static final int[] FINAL_ROTATIONS = {14, 11, 25, 16, 4, 14, 24};

    private JenkinsHash() {}

    /** Hashes a stored name. */
    public static long hash(byte[] name) {
        int length = Math.min(name.length, MAX_NAME_BYTES);
        byte[] text = new byte[length + BLOCK];
        for (int i = 0; i < length; i++) {
            text[i] = fold(name[i]);
        }
        int seed = 0xDEAD_BEEF + length + 2;
        int[] abc = {seed, seed, seed + 1};
        for (int at = 0; at < length; at += BLOCK) {
            for (int i = 0; i < abc.length; i++) {
                abc[i] += i32(text, at + i * Integer.BYTES);
            }
            if (at + BLOCK < length) {
                mix(abc);
            } else {
                finish(abc);
            }
        }
        return ((long) abc[1] << 32) | Integer.toUnsignedLong(abc[2]);
    }

    private static byte fold(byte c) {
        if (c == '/') {
            return '\\';
        }
        return c >= 'A' && c <= 'Z' ? (byte) (c + ('a' - 'A')) : c;
    }

    private static void mix(int[] abc) {
        for (int i = 0; i < MIX_ROTATIONS.length; i++) {
            int previous = abc[(i + 2) % 3];
            abc[i % 3] = (abc[i % 3] - previous) ^ Integer.rotateLeft(previous, MIX_ROTATIONS[i]);
            abc[(i + 2) % 3] += abc[(i + 1) % 3];
        }
    }

    private static void finish(int[] abc) {
        for (int i = 0; i < FINAL_ROTATIONS.length; i++) {
            int previous = abc[(i + 1) % 3];
            abc[(i + 2) % 3] = (abc[(i + 2) % 3] ^ previous) - Integer.rotateLeft(previous, FINAL_ROTATIONS[i]);
        }
    }
}

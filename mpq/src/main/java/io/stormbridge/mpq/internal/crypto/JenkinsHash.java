package io.stormbridge.mpq.internal.crypto;

import io.stormbridge.internal.Lookup3;

/**
 * Hashes a name for the HET table, the compact hash table of formats 3 and 4. The function is Bob Jenkins's lookup3. It
 * ignores ASCII case and treats {@code /} as {@code \}.
 */
public final class JenkinsHash {
    private static final int MAX_NAME_BYTES = 264;
    private static final int PRIMARY_SEED = 2;
    private static final int SECONDARY_SEED = 1;

    private JenkinsHash() {}

    /** Hashes a stored name. */
    public static long hash(byte[] name) {
        int length = Math.min(name.length, MAX_NAME_BYTES);
        byte[] text = new byte[length];
        for (int i = 0; i < length; i++) {
            text[i] = fold(name[i]);
        }
        return Lookup3.hash64(text, length, PRIMARY_SEED, SECONDARY_SEED);
    }

    private static byte fold(byte c) {
        if (c == '/') {
            return '\\';
        }
        return c >= 'A' && c <= 'Z' ? (byte) (c + ('a' - 'A')) : c;
    }
}

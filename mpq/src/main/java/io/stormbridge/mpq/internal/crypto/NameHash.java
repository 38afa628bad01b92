package io.stormbridge.mpq.internal.crypto;

/**
 * The four hash functions that the format applies to an entry's name. One chooses where the search of the hash table
 * starts, two are stored in the table to identify the name, and one gives the encryption key. They ignore ASCII case,
 * but treat {@code /} and {@code \} as different.
 */
public enum NameHash {
    /** Chooses the first slot to probe. */
    START,
    /** The first half of a slot's check value. */
    CHECK_A,
    /** The second half of a slot's check value. */
    CHECK_B,
    /** Gives the cipher's key. */
    KEY;

    private static final long SEEDS = 0xEEEE_EEEE_7FED_7FEDL;

    /** Returns both check values as a slot stores them, read as one little-endian number. */
    public static long check(byte[] name) {
        return Integer.toUnsignedLong(CHECK_A.of(name)) | ((long) CHECK_B.of(name) << 32);
    }

    /** Hashes a whole name. */
    public int of(byte[] name) {
        return of(name, 0);
    }

    /** Hashes the start of several names. {@link #finish} takes the result, and completes the hash of each name. */
    public long begin(byte[] start) {
        return advance(SEEDS, start, 0);
    }

    public int finish(long begun, byte[] rest) {
        return (int) advance(begun, rest, 0);
    }

    int of(byte[] name, int from) {
        return (int) advance(SEEDS, name, from);
    }

    /** The state has two words, of which the low one is the hash so far. */
    private long advance(long state, byte[] name, int from) {
        int row = row() * CryptTable.ROW;
        int a = (int) state;
        int b = (int) (state >>> 32);
        for (int i = from; i < name.length; i++) {
            int c = name[i] & 0xFF;
            if (c >= 'a' && c <= 'z') {
                c -= 'a' - 'A';
            }
            a = CryptTable.WORDS[row + c] ^ (a + b);
            b = c + a + 33 * b + 3;
        }
        return Integer.toUnsignedLong(a) | ((long) b << 32);
    }

    private int row() {
        return switch (this) {
            case START -> 0;
            case CHECK_A -> 1;
            case CHECK_B -> 2;
            case KEY -> 3;
        };
    }
}

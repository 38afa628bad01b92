package io.stormbridge.mpq.internal.crypto;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.put32;

import io.stormbridge.mpq.MpqFlag;

/**
 * The stream cipher that encrypts an archive's tables and sectors. It works on whole 32-bit words, so up to three bytes
 * at the end of a range stay unencrypted. An instance holds the state of one stream.
 *
 * <p>The key changes with every word, but within six words any key falls into a cycle of six values. From there on, all
 * that the key adds to the state is one of six constants, which {@link #decryptTwo} computes once.
 */
public final class MpqCipher {
    /** The key of the hash and HET tables. */
    public static final int HASH_TABLE_KEY = 0xC3AF_3770;
    /** The key of the block and BET tables. */
    public static final int BLOCK_TABLE_KEY = 0xEC83_B3A3;

    static final int INITIAL_STATE = 0xEEEE_EEEE;

    private static final int CYCLE_WORDS = 6;
    private static final int CYCLE_BYTES = CYCLE_WORDS * Integer.BYTES;

    private int key;
    private int state = INITIAL_STATE;

    /** Starts a stream. */
    public MpqCipher(int key) {
        this.key = key;
    }

    /** Returns an entry's key. Its sector {@code i} uses the key plus {@code i}, its sector table the key less one. */
    public static int entryKey(byte[] name, int flags, long offset, long size) {
        int start = name.length;
        while (start > 0 && name[start - 1] != '\\' && name[start - 1] != '/') {
            start--;
        }
        int key = NameHash.KEY.of(name, start);
        return MpqFlag.ADJUSTED_KEY.isIn(flags) ? (key + (int) offset) ^ (int) size : key;
    }

    /** Decrypts the next bytes of the stream in place. */
    public void decrypt(byte[] bytes, int from, int length) {
        int k = key;
        int s = state;
        for (int at = from, last = from + length - Integer.BYTES; at <= last; at += Integer.BYTES) {
            s += CryptTable.WORDS[CryptTable.CIPHER_ROW + (k & 0xFF)];
            int plain = i32(bytes, at) ^ (k + s);
            put32(bytes, at, plain);
            k = nextKey(k);
            s = plain + (33 * s + 3);
        }
        key = k;
        state = s;
    }

    /**
     * Decrypts two neighbouring sectors in place. The first lies between {@code from} and {@code middle} and has the
     * given key. The second lies between {@code middle} and {@code end} and has the next key.
     *
     * <p>Each word of a sector must wait for the word before it. Two sectors in one loop let the processor work on one
     * while it waits for the other.
     */
    public static void decryptTwo(int key, byte[] bytes, int from, int middle, int end) {
        MpqCipher first = new MpqCipher(key);
        MpqCipher second = new MpqCipher(key + 1);
        int shared = Math.min(middle - from, end - middle) / CYCLE_BYTES * CYCLE_BYTES;
        if (shared > 0) {
            first.decrypt(bytes, from, CYCLE_BYTES);
            second.decrypt(bytes, middle, CYCLE_BYTES);
            decryptCycles(first, second, bytes, from + CYCLE_BYTES, from + shared, middle - from);
        }
        first.decrypt(bytes, from + shared, middle - from - shared);
        second.decrypt(bytes, middle + shared, end - middle - shared);
    }

    /**
     * Decrypts whole cycles of two streams whose keys are already in their cycles. The second stream's bytes lie
     * {@code gap} bytes after the first's. A <em>mask</em> is the number that a word is XORed with.
     */
    private static void decryptCycles(MpqCipher first, MpqCipher second, byte[] bytes, int from, int end, int gap) {
        int[] firstSteps = first.maskSteps();
        int[] secondSteps = second.maskSteps();
        int firstMask = first.state + keyShare(first.key);
        int secondMask = second.state + keyShare(second.key);
        for (int cycle = from; cycle < end; cycle += CYCLE_BYTES) {
            for (int word = 0; word < CYCLE_WORDS; word++) {
                int at = cycle + word * Integer.BYTES;
                int firstPlain = i32(bytes, at) ^ firstMask;
                int secondPlain = i32(bytes, at + gap) ^ secondMask;
                put32(bytes, at, firstPlain);
                put32(bytes, at + gap, secondPlain);
                firstMask = firstPlain + firstSteps[word] + 33 * firstMask;
                secondMask = secondPlain + secondSteps[word] + 33 * secondMask;
            }
        }
        first.state = firstMask - keyShare(first.key);
        second.state = secondMask - keyShare(second.key);
    }

    /** Returns, for each word of the key's cycle, the constant part of the step from its mask to the next mask. */
    private int[] maskSteps() {
        int[] steps = new int[CYCLE_WORDS];
        for (int word = 0, k = key; word < CYCLE_WORDS; word++, k = nextKey(k)) {
            steps[word] = keyShare(nextKey(k)) - 33 * k + 3;
        }
        return steps;
    }

    /** Returns what must be added to the state to get the mask of a word that has this key. */
    private static int keyShare(int key) {
        return key + CryptTable.WORDS[CryptTable.CIPHER_ROW + (key & 0xFF)];
    }

    /** Encrypts the next bytes of the stream in place. */
    public void encrypt(byte[] bytes, int from, int length) {
        for (int at = from, last = from + length - Integer.BYTES; at <= last; at += Integer.BYTES) {
            state += CryptTable.WORDS[CryptTable.CIPHER_ROW + (key & 0xFF)];
            int plain = i32(bytes, at);
            put32(bytes, at, plain ^ (key + state));
            key = nextKey(key);
            state = plain + 33 * state + 3;
        }
    }

    private static int nextKey(int key) {
        return ((~key << 21) + 0x1111_1111) | (key >>> 11);
    }
}

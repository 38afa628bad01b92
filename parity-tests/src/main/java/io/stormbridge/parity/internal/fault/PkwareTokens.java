package io.stormbridge.parity.internal.fault;

import java.util.BitSet;

/**
 * Checks whether PKWARE data in binary mode ends before its end code. It steps over the literals and matches without
 * unpacking them, and shares no code with the Java engine's decoder.
 */
final class PkwareTokens {
    /** How many codes have 1, 2, 3... bits. The codes are canonical, and stored inverted. */
    private static final int[] LENGTH_CODES = {0, 1, 3, 3, 4, 3, 2};

    private static final int[] DISTANCE_CODES = {0, 1, 0, 2, 4, 15, 26, 16};
    private static final int LAST_PLAIN_LENGTH = 7;
    private static final int END_SYMBOL = 15;
    private static final int END_EXTRA = 0xFF;

    private final BitSet bits;
    private int at;

    private PkwareTokens(byte[] stored, int from) {
        bits = BitSet.valueOf(stored);
        at = from * Byte.SIZE;
    }

    /** Tells whether the data from this index on runs out before its end code. */
    static boolean lackEndCode(byte[] stored, int from) {
        PkwareTokens tokens = new PkwareTokens(stored, from);
        if (tokens.take(Byte.SIZE) != 0) {
            return false;
        }
        int distanceBits = tokens.take(Byte.SIZE);
        int end = stored.length * Byte.SIZE;
        boolean ended = false;
        while (!ended && tokens.at < end) {
            ended = tokens.nextIsEnd(distanceBits);
        }
        return !ended || tokens.at > end;
    }

    private boolean nextIsEnd(int distanceBits) {
        if (take(1) == 0) {
            at += Byte.SIZE;
            return false;
        }
        int rank = rank(LENGTH_CODES);
        if (take(Math.max(0, rank - LAST_PLAIN_LENGTH)) == END_EXTRA && rank == END_SYMBOL) {
            return true;
        }
        rank(DISTANCE_CODES);
        // The second code is that of a match of two bytes.
        at += rank == 1 ? 2 : distanceBits;
        return false;
    }

    /** Reads one code, and returns its place in the canonical order. */
    private int rank(int[] counts) {
        int rank = 0;
        int code = 0;
        for (int count : counts) {
            code = 2 * code + 1 - take(1);
            if (code < count) {
                break;
            }
            rank += count;
            code -= count;
        }
        return rank + code;
    }

    private int take(int count) {
        int value = 0;
        for (int bit = 0; bit < count; bit++) {
            value |= bits.get(at++) ? 1 << bit : 0;
        }
        return value;
    }
}

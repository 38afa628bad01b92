package io.stormbridge.mpq.internal.codec;

import static io.stormbridge.internal.LittleEndian.i64;
import static io.stormbridge.internal.LittleEndian.put64;

import java.util.Arrays;

/**
 * Copies a match, which is a repeat of earlier output, for the PKWARE and zlib decoders. The source and the target may
 * overlap.
 */
final class MatchCopier {
    private static final int SHORT_BYTES = 2 * Long.BYTES;

    private MatchCopier() {}

    /** Copies a match that lies within the output. The bytes after it, up to {@code outEnd}, may be spoilt. */
    static void copy(byte[] out, int at, int outEnd, int distance, int length) {
        int from = at - distance;
        // Most matches are short: two 8-byte moves cover them with no loop, and later output overwrites the excess.
        if (length <= SHORT_BYTES && distance >= Math.min(length, Long.BYTES) && outEnd - at >= SHORT_BYTES) {
            put64(out, at, i64(out, from));
            put64(out, at + Long.BYTES, i64(out, from + Long.BYTES));
        } else {
            copyExactly(out, from, at, at + length);
        }
    }

    private static void copyExactly(byte[] out, int from, int start, int end) {
        if (start - from == 1) {
            Arrays.fill(out, start, end, out[from]);
            return;
        }
        // Copying from a fixed start doubles an overlapping pattern with each turn.
        for (int at = start; at < end; ) {
            int count = Math.min(at - from, end - at);
            System.arraycopy(out, from, out, at, count);
            at += count;
        }
    }
}

package io.stormbridge.mpq.internal.codec;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u16;

import java.util.Arrays;

/**
 * Encodes the "implode" format of PKWARE's Data Compression Library, in binary mode. It finds matches through hash
 * tables of the next two and three bytes, and gives up a match when a longer one starts a byte later.
 */
public final class PkwareEncoder {
    /** The format allows 518, but the buffer of PKWARE's own decoder has room for only this many. */
    private static final int MAX_MATCH = 516;

    private static final int MAX_SHORT_DISTANCE = 64 << PkwareCode.SHORT_MATCH_BITS;
    private static final int MAX_CANDIDATES = 48;
    /** A match this long is taken without a look at the next position. */
    private static final int GOOD_MATCH = 32;

    private static final int TRIPLE_HASH_BITS = 12;
    private static final int PAIR_HASH_BITS = 10;
    private static final int GOLDEN_RATIO = 0x9E37_79B1;
    private static final int[] LENGTH_CODES = lengthCodes();

    private final byte[] in;
    private final int end;
    private final int windowBits;
    private final int window;
    private final BitWriter out;

    // Positions are kept plus one, so that a new table is empty.
    private final int[] lastTriple = new int[1 << TRIPLE_HASH_BITS];
    private final int[] lastPair = new int[1 << PAIR_HASH_BITS];
    private final int[] earlierTriple;
    private int indexed;

    private PkwareEncoder(byte[] in, int offset, int length) {
        this.in = in;
        end = offset + length;
        indexed = offset;
        windowBits = length < 1536 ? 4 : length < 3072 ? 5 : 6;
        window = 64 << windowBits;
        earlierTriple = new int[window];
        out = new BitWriter(length);
    }

    /** Packs the bytes as one stream, with the window that Blizzard's tools choose for that length. */
    public static byte[] implode(byte[] in, int offset, int length) {
        return new PkwareEncoder(in, offset, length).encode(offset);
    }

    // A match is length << 16 | distance, or 0. It yields to a longer one that starts a byte later.
    private byte[] encode(int start) {
        out.write(PkwareCode.BINARY_MODE | windowBits << 8, 16);
        int at = start;
        int match = findMatch(at);
        while (at < end) {
            int length = match >>> 16;
            int next = length < GOOD_MATCH ? findMatch(at + 1) : 0;
            if (length == 0 || next >>> 16 > length + (length > 2 ? 1 : 0)) {
                out.write((in[at++] & 0xFF) << 1, 9);
                match = next;
            } else {
                writeMatch(length, match & 0xFFFF);
                at += length;
                match = findMatch(at);
            }
        }
        writeLength(PkwareCode.END);
        return out.toByteArray();
    }

    private int findMatch(int at) {
        if (end - at < Integer.BYTES) {
            return 0;
        }
        for (; indexed < at; indexed++) {
            int triple = tripleHash(indexed);
            earlierTriple[indexed & (window - 1)] = lastTriple[triple];
            lastTriple[triple] = indexed + 1;
            lastPair[pairHash(indexed)] = indexed + 1;
        }
        int match = findLongMatch(at);
        if (match != 0) {
            return match;
        }
        int pair = lastPair[pairHash(at)] - 1;
        return pair >= 0 && at - pair <= MAX_SHORT_DISTANCE && u16(in, pair) == u16(in, at) ? 2 << 16 | (at - pair) : 0;
    }

    private int findLongMatch(int at) {
        int longest = Math.min(MAX_MATCH, end - at);
        int oldest = Math.max(0, at - window + 1);
        int best = 2;
        int match = 0;
        int candidate = lastTriple[tripleHash(at)] - 1;
        for (int tries = 0; tries < MAX_CANDIDATES && candidate >= oldest; tries++) {
            if (u16(in, candidate + best - 1) == u16(in, at + best - 1)) {
                int length = Arrays.mismatch(in, candidate, candidate + longest, in, at, at + longest);
                if (length < 0) {
                    return longest << 16 | (at - candidate);
                }
                if (length > best) {
                    best = length;
                    match = length << 16 | (at - candidate);
                }
            }
            candidate = earlierTriple[candidate & (window - 1)] - 1;
        }
        return match;
    }

    private int tripleHash(int at) {
        return ((i32(in, at) << 8) * GOLDEN_RATIO) >>> (Integer.SIZE - TRIPLE_HASH_BITS);
    }

    private int pairHash(int at) {
        return (u16(in, at) * GOLDEN_RATIO) >>> (Integer.SIZE - PAIR_HASH_BITS);
    }

    private void writeMatch(int length, int distance) {
        writeLength(length);
        int lowBits = length == 2 ? PkwareCode.SHORT_MATCH_BITS : windowBits;
        int symbol = (distance - 1) >>> lowBits;
        int codeBits = PkwareCode.DISTANCES.length(symbol);
        int low = (distance - 1) & ((1 << lowBits) - 1);
        out.write(PkwareCode.DISTANCES.code(symbol) | low << codeBits, codeBits + lowBits);
    }

    private void writeLength(int length) {
        out.write(LENGTH_CODES[length] >>> 8, LENGTH_CODES[length] & 0xFF);
    }

    /** Returns {@code bits << 8 | count} by match length: the flag bit, the code and the extra bits. */
    private static int[] lengthCodes() {
        int[] table = new int[PkwareCode.END + 1];
        for (int symbol = 0; symbol < PkwareCode.LENGTH_BASE.length; symbol++) {
            int codeBits = 1 + PkwareCode.LENGTHS.length(symbol);
            int extraBits = PkwareCode.LENGTH_EXTRA_BITS[symbol];
            for (int extra = 0; extra < 1 << extraBits; extra++) {
                int bits = 1 | PkwareCode.LENGTHS.code(symbol) << 1 | extra << codeBits;
                table[PkwareCode.LENGTH_BASE[symbol] + extra] = bits << 8 | (codeBits + extraBits);
            }
        }
        return table;
    }
}

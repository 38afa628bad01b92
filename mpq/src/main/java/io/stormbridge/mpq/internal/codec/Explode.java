package io.stormbridge.mpq.internal.codec;

import static io.stormbridge.mpq.internal.io.LittleEndian.i64;
import static io.stormbridge.mpq.internal.io.LittleEndian.put64;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/** Decodes the "implode" format of PKWARE's Data Compression Library. */
public final class Explode {
    private static final int MIN_INPUT = 5;
    private static final int LITERAL_BITS = 9;
    /** One read gives 57 bits or more, which is six plain literals. */
    private static final int LITERALS_PER_READ = 6;
    /** The flag bits of six literals in a row. */
    private static final long LITERAL_FLAGS = 0x2010_0804_0201L;

    private static final long AFTER_SIX_LITERALS = 1L << (LITERALS_PER_READ * LITERAL_BITS);

    private static final int[] LENGTHS = lengthTable();
    private static final int[] DISTANCES = PkwareCode.DISTANCES.decodingTable();

    private Explode() {}

    /** Unpacks one stream and returns the number of bytes written. Output beyond {@code outLen} is discarded. */
    public static int explode(byte[] in, int inOff, int inLen, byte[] out, int outOff, int outLen)
            throws DataFormatException {
        if (inLen < MIN_INPUT) {
            throw new DataFormatException("PKWARE data is cut short");
        }
        int mode = in[inOff];
        int windowBits = in[inOff + 1];
        if ((mode != PkwareCode.BINARY_MODE && mode != PkwareCode.TEXT_MODE)
                || windowBits < PkwareCode.MIN_WINDOW_BITS
                || windowBits > PkwareCode.MAX_WINDOW_BITS) {
            throw new DataFormatException("PKWARE data has a wrong header");
        }
        boolean text = mode == PkwareCode.TEXT_MODE;
        return decode(in, inOff + 2, inOff + inLen, text, windowBits, out, outOff, outOff + outLen) - outOff;
    }

    // Each turn reads 64 bits at the bit position, so there is no bit buffer to refill.
    private static int decode(
            byte[] in, int inStart, int inEnd, boolean text, int windowBits, byte[] out, int outStart, int outEnd)
            throws DataFormatException {
        long position = 8L * inStart;
        long limit = 8L * inEnd;
        int at = outStart;
        while (position < limit) {
            long bits = read(in, (int) (position >>> 3)) >>> (position & 7);
            if ((bits & 1) == 0) {
                if (!text && outEnd - at >= Long.BYTES) {
                    int literalBits = Long.numberOfTrailingZeros((bits & LITERAL_FLAGS) | AFTER_SIX_LITERALS);
                    put64(out, at, gatherLiterals(bits));
                    at += literalBits >>> 3; // equals literalBits / 9 for up to seven literals
                    position += literalBits;
                } else {
                    int literal = text ? TextLiterals.lookUp(bits >>> 1) : ((int) bits >>> 1 & 0xFF) << 8 | 8;
                    if (at < outEnd) {
                        out[at++] = (byte) (literal >>> 8);
                    }
                    position += 1 + (literal & 0xFF);
                }
                continue;
            }
            int entry = LENGTHS[(int) bits >>> 1 & 0x7F];
            int used = entry & 0xF;
            int extraBits = entry >>> 4 & 0xF;
            int length = (entry >>> 8) + ((int) (bits >>> used) & ((1 << extraBits) - 1));
            used += extraBits;
            if (length == PkwareCode.END) {
                if (position + used > limit) {
                    break;
                }
                return at;
            }
            int high = DISTANCES[(int) (bits >>> used) & 0xFF];
            used += high & 0xFF;
            int lowBits = length == 2 ? PkwareCode.SHORT_MATCH_BITS : windowBits;
            int distance = ((high >>> 8) << lowBits | ((int) (bits >>> used) & ((1 << lowBits) - 1))) + 1;
            position += used + lowBits;
            at = copyMatch(out, outStart, at, outEnd, distance, length);
        }
        throw new DataFormatException("PKWARE data ends before its end code");
    }

    private static long read(byte[] in, int at) {
        if (at <= in.length - Long.BYTES) {
            return i64(in, at);
        }
        long bits = 0;
        for (int i = in.length - 1; i >= at; i--) {
            bits = bits << 8 | (in[i] & 0xFF);
        }
        return bits;
    }

    /** Drops the flag bit in front of each of six literals. */
    private static long gatherLiterals(long bits) {
        return (bits >>> 1 & 0xFFL)
                | (bits >>> 2 & 0xFF00L)
                | (bits >>> 3 & 0xFF_0000L)
                | (bits >>> 4 & 0xFF00_0000L)
                | (bits >>> 5 & 0xFF_0000_0000L)
                | (bits >>> 6 & 0xFF00_0000_0000L);
    }

    // Most matches are short: two 8-byte moves cover them with no loop, and later output overwrites the excess.
    private static int copyMatch(byte[] out, int outStart, int at, int outEnd, int distance, int length) {
        int from = at - distance;
        if (length <= 2 * Long.BYTES
                && distance >= Math.min(length, Long.BYTES)
                && from >= outStart
                && outEnd - at >= 2 * Long.BYTES) {
            put64(out, at, i64(out, from));
            put64(out, at + Long.BYTES, i64(out, from + Long.BYTES));
            return at + length;
        }
        return copyAnyMatch(out, outStart, at, at + Math.min(length, outEnd - at), distance);
    }

    private static int copyAnyMatch(byte[] out, int outStart, int start, int end, int distance) {
        int at = start;
        // The window starts as zeros.
        while (at - outStart < distance && at < end) {
            out[at++] = 0;
        }
        if (distance == 1 && at < end) {
            Arrays.fill(out, at, end, out[at - 1]);
            return end;
        }
        // Copying from a fixed start doubles an overlapping pattern with each turn.
        int from = at - distance;
        while (at < end) {
            int count = Math.min(at - from, end - at);
            System.arraycopy(out, from, out, at, count);
            at += count;
        }
        return end;
    }

    /** Returns {@code base << 8 | extra bits << 4 | bits used}, the flag bit included, by the next seven bits. */
    private static int[] lengthTable() {
        int[] table = PkwareCode.LENGTHS.decodingTable();
        for (int i = 0; i < table.length; i++) {
            int symbol = table[i] >>> 8;
            int used = (table[i] & 0xFF) + 1;
            table[i] = PkwareCode.LENGTH_BASE[symbol] << 8 | PkwareCode.LENGTH_EXTRA_BITS[symbol] << 4 | used;
        }
        return table;
    }

    private static final class TextLiterals {
        private static final int[] TABLE = PkwareCode.literals().decodingTable();

        static int lookUp(long bits) {
            return TABLE[(int) bits & (TABLE.length - 1)];
        }
    }
}

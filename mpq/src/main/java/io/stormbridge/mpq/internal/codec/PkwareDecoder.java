package io.stormbridge.mpq.internal.codec;

import static io.stormbridge.internal.LittleEndian.put32;

import io.stormbridge.internal.Cancellation;
import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * Decodes the "implode" format of PKWARE's Data Compression Library, which StarCraft uses in maps and replays.
 *
 * <p>After a two-byte header, a flag bit announces each literal or match, and a special match length ends the stream. A
 * fast, table-driven loop decodes most of a binary-mode stream. A careful loop decodes its end, and streams in text
 * mode.
 */
public final class PkwareDecoder {
    private static final int MIN_INPUT = 5;
    private static final int LITERAL_BITS = 9;
    /** The flag bits of four literals in a row, and a bit that ends the row. */
    private static final long LITERAL_FLAGS = 0x804_0201L;

    private static final long AFTER_FOUR_LITERALS = 1L << (4 * LITERAL_BITS);
    /** The codes of most matches fit this many bits. */
    private static final int TABLE_BITS = 12;

    private static final int[] LENGTHS = lengthTable();
    private static final int[] DISTANCES = PkwareCode.DISTANCES.decodingTable();
    private static final int[][] MATCHES = {matchTable(4), matchTable(5), matchTable(6)};

    private PkwareDecoder() {}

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
        BitReader bits = new BitReader(in, inOff + 2, inOff + inLen);
        int at = text ? outOff : decodeBulk(bits, windowBits, out, outOff, outOff + outLen);
        return decodeRest(bits, text, windowBits, out, outOff, at, outOff + outLen) - outOff;
    }

    // Stops short of the end code and of the end of the output. Each turn tops the bit buffer up to 56 bits or more,
    // then takes up to four literals, or none, and a match: a branch between the two would often be guessed wrong.
    private static int decodeBulk(BitReader in, int windowBits, byte[] out, int outStart, int outEnd) {
        int[] matches = MATCHES[windowBits - PkwareCode.MIN_WINDOW_BITS];
        byte[] bytes = in.bytes;
        int next = in.align();
        int held = 0;
        long bits = 0;
        int at = outStart;
        int checked = at;
        while (at <= outEnd - Integer.BYTES && next - Long.BYTES < in.end) {
            if (at - checked > Cancellation.STRIDE) {
                Cancellation.check();
                checked = at;
            }
            bits |= BitReader.word(bytes, next) << held;
            next += (63 - held) >>> 3;
            held |= 56;
            int literalBits = Long.numberOfTrailingZeros((bits & LITERAL_FLAGS) | AFTER_FOUR_LITERALS);
            put32(out, at, gatherLiterals(bits));
            at += literalBits >>> 3; // equals literalBits / 9 for up to seven literals
            bits >>>= literalBits;
            held -= literalBits;
            if ((bits & 1) == 0) {
                continue;
            }
            int match = matches[(int) bits >>> 1 & (matches.length - 1)];
            if (match == 0) {
                bits |= BitReader.word(bytes, next) << held;
                next += (63 - held) >>> 3;
                held |= 56;
                match = parseMatch(bits, windowBits);
            }
            if (length(match) > Math.min(PkwareCode.END - 1, outEnd - at)) {
                break;
            }
            at = copyMatch(out, outStart, at, outEnd, distance(match, bits), length(match));
            bits >>>= match;
            held -= bitCount(match);
        }
        in.position = 8L * next - held;
        return at;
    }

    private static int decodeRest(
            BitReader in, boolean text, int windowBits, byte[] out, int outStart, int start, int outEnd)
            throws DataFormatException {
        for (int at = start, codes = 0; !in.isOverrun(); codes++) {
            Cancellation.checkStep(codes, codes + 1);
            long bits = in.peek();
            if ((bits & 1) == 0) {
                int literal = text ? TextLiterals.lookUp(bits >>> 1) : ((int) bits >>> 1 & 0xFF) << 8 | 8;
                if (at < outEnd) {
                    out[at++] = (byte) (literal >>> 8);
                }
                in.position += 1 + (literal & 0xFF);
                continue;
            }
            int match = parseMatch(bits, windowBits);
            in.position += bitCount(match);
            if (length(match) != PkwareCode.END) {
                at = copyMatch(out, outStart, at, outEnd, distance(match, bits), Math.min(length(match), outEnd - at));
            } else if (!in.isOverrun()) {
                return at;
            }
        }
        throw new DataFormatException("PKWARE data ends before its end code");
    }

    /** Returns {@code high distance bits << 20 | length << 10 | count of low distance bits << 6 | count of all bits}. */
    private static int parseMatch(long bits, int windowBits) {
        int entry = LENGTHS[(int) bits >>> 1 & 0x7F];
        int used = entry & 0xF;
        int extraBits = entry >>> 4 & 0xF;
        int length = (entry >>> 8) + ((int) (bits >>> used) & ((1 << extraBits) - 1));
        used += extraBits;
        if (length == PkwareCode.END) {
            return length << 10 | used;
        }
        int high = DISTANCES[(int) (bits >>> used) & 0xFF];
        int lowBits = length == 2 ? PkwareCode.SHORT_MATCH_BITS : windowBits;
        return (high >>> 8) << (20 + lowBits) | length << 10 | lowBits << 6 | (used + (high & 0xFF) + lowBits);
    }

    private static int bitCount(int match) {
        return match & 0x3F;
    }

    private static int lowBits(int match) {
        return match >>> 6 & 0xF;
    }

    private static int length(int match) {
        return match >>> 10 & 0x3FF;
    }

    private static int distance(int match, long bits) {
        int low = (int) (bits >>> (bitCount(match) - lowBits(match))) & ((1 << lowBits(match)) - 1);
        return (match >>> 20) + low + 1;
    }

    /** Drops the flag bit in front of each of four literals. */
    private static int gatherLiterals(long bits) {
        return (int)
                ((bits >>> 1 & 0xFF) | (bits >>> 2 & 0xFF00) | (bits >>> 3 & 0xFF_0000) | (bits >>> 4 & -0x100_0000));
    }

    private static int copyMatch(byte[] out, int outStart, int start, int outEnd, int distance, int length) {
        int at = start;
        int end = start + length;
        if (at - outStart < distance) {
            // The window starts as zeros.
            at += Math.min(length, distance - (at - outStart));
            Arrays.fill(out, start, at, (byte) 0);
            if (at == end) {
                return end;
            }
        }
        MatchCopier.copy(out, at, outEnd, distance, end - at);
        return end;
    }

    /** Returns what {@link #parseMatch} says by the bits after the flag, or 0 where they are too few to tell. */
    private static int[] matchTable(int windowBits) {
        int[] table = new int[1 << TABLE_BITS];
        for (int index = 0; index < table.length; index++) {
            if (table[index] == 0) {
                int match = parseMatch(2L * index, windowBits);
                int codeBits = bitCount(match) - lowBits(match) - 1;
                for (int at = index; codeBits <= TABLE_BITS && at < table.length; at += 1 << codeBits) {
                    table[at] = match;
                }
            }
        }
        return table;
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

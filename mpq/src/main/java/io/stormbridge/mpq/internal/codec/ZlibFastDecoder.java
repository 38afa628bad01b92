package io.stormbridge.mpq.internal.codec;

import static io.stormbridge.mpq.internal.codec.ZlibFormat.DISTANCE_SYMBOLS;
import static io.stormbridge.mpq.internal.codec.ZlibFormat.END_OF_BLOCK;
import static io.stormbridge.mpq.internal.codec.ZlibFormat.FIRST_LENGTH;
import static io.stormbridge.mpq.internal.codec.ZlibFormat.FIXED_DISTANCES;
import static io.stormbridge.mpq.internal.codec.ZlibFormat.FIXED_LITERALS;
import static io.stormbridge.mpq.internal.codec.ZlibFormat.HEADER_ORDER;
import static io.stormbridge.mpq.internal.codec.ZlibFormat.LITERAL_SYMBOLS;

import io.stormbridge.internal.Cancellation;
import java.util.Arrays;
import java.util.zip.Adler32;

/**
 * Decodes undamaged zlib streams faster than the JDK does. It declines anything damaged or unusual without saying why,
 * and {@link ZlibCodec} then asks the JDK. An instance is for one thread at a time.
 */
final class ZlibFastDecoder {
    static final int DECLINED = -1;

    private static final int DEFLATE_METHOD = 8;
    private static final int DISTANCE_TABLE_BITS = 8;
    private static final int HEADER_TABLE_BITS = 7;

    // A literal means a negative number that ends in its byte; a length or distance means base << 4 | extra bits.
    private static final int END = 0;
    private static final int NEVER_VALID = 1 << 20;
    private static final int[] LITERAL_MEANINGS = new int[FIXED_LITERALS.length];
    private static final int[] DISTANCE_MEANINGS = new int[FIXED_DISTANCES.length];
    private static final int[] HEADER_MEANINGS = new int[HEADER_ORDER.length];
    private static final PrefixCodeDecoder FIXED_LITERAL_CODE =
            new PrefixCodeDecoder(PrefixCodeDecoder.TABLE_BITS, LITERAL_MEANINGS);
    private static final PrefixCodeDecoder FIXED_DISTANCE_CODE =
            new PrefixCodeDecoder(DISTANCE_TABLE_BITS, DISTANCE_MEANINGS);

    static {
        for (int symbol = 0; symbol < END_OF_BLOCK; symbol++) {
            LITERAL_MEANINGS[symbol] = symbol - END_OF_BLOCK;
        }
        for (int symbol = FIRST_LENGTH; symbol < LITERAL_SYMBOLS; symbol++) {
            LITERAL_MEANINGS[symbol] = ZlibFormat.lengthBase(symbol) << 4 | ZlibFormat.lengthExtraBits(symbol);
        }
        for (int symbol = 0; symbol < DISTANCE_SYMBOLS; symbol++) {
            DISTANCE_MEANINGS[symbol] = ZlibFormat.distanceBase(symbol) << 4 | ZlibFormat.distanceExtraBits(symbol);
        }
        Arrays.fill(LITERAL_MEANINGS, LITERAL_SYMBOLS, LITERAL_MEANINGS.length, NEVER_VALID);
        for (int symbol : HEADER_ORDER) {
            HEADER_MEANINGS[symbol] = symbol;
        }
        FIXED_LITERAL_CODE.load(FIXED_LITERALS, 0, FIXED_LITERALS.length);
        FIXED_DISTANCE_CODE.load(FIXED_DISTANCES, 0, FIXED_DISTANCES.length);
    }

    private final PrefixCodeDecoder literalCode = new PrefixCodeDecoder(PrefixCodeDecoder.TABLE_BITS, LITERAL_MEANINGS);
    private final PrefixCodeDecoder distanceCode = new PrefixCodeDecoder(DISTANCE_TABLE_BITS, DISTANCE_MEANINGS);
    private final PrefixCodeDecoder headerCode = new PrefixCodeDecoder(HEADER_TABLE_BITS, HEADER_MEANINGS);
    private final byte[] lengths = new byte[LITERAL_SYMBOLS + DISTANCE_SYMBOLS];

    /** Unpacks one stream, checks its trailer, and returns the number of bytes written or {@link #DECLINED}. */
    int decode(byte[] bytes, int inOff, int inLen, byte[] out, int outOff, int outLen) {
        BitReader in = new BitReader(bytes, inOff, inOff + inLen);
        int method = in.take(8);
        int flags = in.take(8);
        // The top bit would ask for a window over 32 KiB, and bit 5 of the flags for a preset dictionary.
        if ((method & 0x8F) != DEFLATE_METHOD || (method << 8 | flags) % 31 != 0 || (flags & 0x20) != 0) {
            return DECLINED;
        }
        int at = outOff;
        int outEnd = outOff + outLen;
        for (boolean last = false; !last; ) {
            Cancellation.check();
            last = in.take(1) == 1;
            at = switch (in.take(2)) {
                case ZlibFormat.STORED_BLOCK -> copyStored(in, out, at, outEnd);
                case ZlibFormat.FIXED_BLOCK ->
                    decodeBlock(in, FIXED_LITERAL_CODE, FIXED_DISTANCE_CODE, out, outOff, at, outEnd);
                case ZlibFormat.DYNAMIC_BLOCK ->
                    readCodes(in) ? decodeBlock(in, literalCode, distanceCode, out, outOff, at, outEnd) : DECLINED;
                default -> DECLINED;
            };
            if (at == DECLINED || in.isOverrun()) {
                return DECLINED;
            }
        }
        Adler32 sum = new Adler32();
        sum.update(out, outOff, at - outOff);
        in.align();
        return Integer.reverseBytes(in.take(32)) == (int) sum.getValue() && !in.isOverrun() ? at - outOff : DECLINED;
    }

    private static int copyStored(BitReader in, byte[] out, int at, int outEnd) {
        in.align();
        int length = in.take(16);
        if ((length ^ in.take(16)) != 0xFFFF || in.isOverrun() || length > Math.min(outEnd - at, in.end - in.align())) {
            return DECLINED;
        }
        System.arraycopy(in.bytes, in.align(), out, at, length);
        in.position += 8L * length;
        return at + length;
    }

    private boolean readCodes(BitReader in) {
        int literals = FIRST_LENGTH + in.take(5);
        int distances = 1 + in.take(5);
        int given = 4 + in.take(4);
        for (int i = 0; i < HEADER_ORDER.length; i++) {
            lengths[HEADER_ORDER[i]] = (byte) (i < given ? in.take(3) : 0);
        }
        return literals <= LITERAL_SYMBOLS
                && distances <= DISTANCE_SYMBOLS
                && headerCode.load(lengths, 0, HEADER_ORDER.length)
                && readLengths(in, literals + distances)
                && lengths[END_OF_BLOCK] != 0
                && literalCode.load(lengths, 0, literals)
                && distanceCode.load(lengths, literals, distances);
    }

    private boolean readLengths(BitReader in, int count) {
        Arrays.fill(lengths, (byte) 0);
        int at = 0;
        while (at < count) {
            int symbol = in.take(headerCode);
            if (symbol < ZlibFormat.REPEAT_LAST) {
                lengths[at++] = (byte) symbol;
            } else if (symbol > ZlibFormat.REPEAT_LAST) {
                at += symbol == ZlibFormat.REPEAT_ZERO ? 3 + in.take(3) : 11 + in.take(7);
            } else {
                int end = at + 3 + in.take(2);
                if (at == 0 || end > count) {
                    return false;
                }
                Arrays.fill(lengths, at, end, lengths[at - 1]);
                at = end;
            }
        }
        return at == count;
    }

    // Each turn tops the bit buffer up to 56 bits or more with no branch: enough for a match, or for two literals.
    private static int decodeBlock(
            BitReader in,
            PrefixCodeDecoder literals,
            PrefixCodeDecoder distances,
            byte[] out,
            int outStart,
            int start,
            int outEnd) {
        byte[] bytes = in.bytes;
        int next = (int) (in.position >>> 3) + 1;
        int held = 8 - (int) (in.position & 7);
        long bits = in.peek();
        for (int at = start, checked = start; ; ) {
            if (at - checked > Cancellation.STRIDE) {
                Cancellation.check();
                checked = at;
            }
            bits |= BitReader.word(bytes, next) << held;
            next += (63 - held) >>> 3;
            held |= 56;
            int entry = literals.decode(bits);
            bits >>>= entry;
            held -= entry & 0xFF;
            if (entry < 0) {
                if (at == outEnd) {
                    return DECLINED;
                }
                out[at++] = (byte) (entry >> 8);
                entry = literals.decode(bits);
                if (entry < 0 && at < outEnd) {
                    out[at++] = (byte) (entry >> 8);
                    bits >>>= entry;
                    held -= entry & 0xFF;
                }
                continue;
            }
            if (entry >> 8 == END) {
                in.position = 8L * next - held;
                return at;
            }
            int extra = entry >> 8 & 0xF;
            int length = (entry >> 12) + ((int) bits & ((1 << extra) - 1));
            bits >>>= extra;
            held -= extra;
            entry = distances.decode(bits);
            bits >>>= entry;
            extra = entry >> 8 & 0xF;
            int distance = (entry >> 12) + ((int) bits & ((1 << extra) - 1));
            bits >>>= extra;
            held -= (entry & 0xFF) + extra;
            if (distance == 0 || distance > at - outStart || length > Math.min(ZlibFormat.MAX_MATCH, outEnd - at)) {
                return DECLINED;
            }
            MatchCopier.copy(out, at, outEnd, distance, length);
            at += length;
        }
    }
}

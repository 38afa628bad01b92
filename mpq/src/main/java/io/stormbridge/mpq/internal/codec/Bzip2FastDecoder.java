package io.stormbridge.mpq.internal.codec;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.i64;
import static io.stormbridge.internal.LittleEndian.put64;

import io.stormbridge.internal.Cancellation;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * Decodes undamaged bzip2 streams faster than Commons Compress does. It declines all other streams, and those with the
 * obsolete "randomised" blocks, and leaves them to {@link Bzip2Codec}. An instance is for one thread at a time.
 *
 * <p>bzip2 stores the highest bit of each byte first. This class reverses the bits of every byte, so that it can share
 * the bit reader and the Huffman decoder with zlib, and use the JDK's CRC-32.
 */
final class Bzip2FastDecoder {
    static final int DECLINED = -1;

    private static final int MAGIC = 0x42_5A68;
    private static final long BLOCK_MAGIC = 0x3141_5926_5359L;
    private static final long END_MAGIC = 0x1772_4538_5090L;
    private static final int BYTES_PER_LEVEL = 100_000;
    private static final int MIN_CODES = 2;
    private static final int MAX_CODES = 6;
    private static final int MAX_SYMBOLS = 258;
    private static final int MAX_SELECTORS = 18_002;
    private static final int SYMBOLS_PER_SELECTOR = 50;
    /** Symbols 0 and 1 are the digits of a run's length. */
    private static final int RUN_SYMBOLS = 2;
    /** After this many equal bytes comes a count of more. */
    private static final int RUN_START = 4;

    private final PrefixCodeDecoder[] codes = new PrefixCodeDecoder[MAX_CODES];
    private final byte[] selectors = new byte[MAX_SELECTORS];
    private final byte[] recent = new byte[256];
    private final Bzip2BlockUnsorter transform = new Bzip2BlockUnsorter();
    private final byte[] scratch = new byte[4096];
    private byte[] column = new byte[4096];

    Bzip2FastDecoder() {
        int[] symbols = new int[MAX_SYMBOLS];
        for (int symbol = 0; symbol < MAX_SYMBOLS; symbol++) {
            symbols[symbol] = symbol;
        }
        for (int i = 0; i < MAX_CODES; i++) {
            codes[i] = new PrefixCodeDecoder(PrefixCodeDecoder.TABLE_BITS, symbols);
        }
    }

    /** Unpacks one stream, checks its sums, and returns the number of bytes written or {@link #DECLINED}. */
    int decode(byte[] bytes, int inOff, int inLen, byte[] out, int outOff, int outLen) {
        BitReader in = new BitReader(new byte[inLen + Long.BYTES], 0, inLen);
        mirror(bytes, inOff, inLen, in.bytes);
        int level = number(in, 24) == MAGIC ? number(in, 8) - '0' : 0;
        if (level < 1 || level > 9) {
            return DECLINED;
        }
        int streamSum = 0;
        for (int at = outOff; !in.isOverrun(); ) {
            Cancellation.check();
            long magic = (long) number(in, 24) << 24 | number(in, 24);
            int sum = in.take(32);
            if (magic != BLOCK_MAGIC) {
                return magic == END_MAGIC && sum == streamSum && !in.isOverrun() ? at - outOff : DECLINED;
            }
            boolean randomised = in.take(1) == 1;
            int origin = number(in, 24);
            int size = randomised ? DECLINED : readBlock(in, level * BYTES_PER_LEVEL);
            boolean sound = origin < size && transform.undo(column, size, origin);
            int end = sound ? expand(size, out, at, outOff + outLen) : DECLINED;
            if (end == DECLINED || checksum(out, at, end) != sum) {
                return DECLINED;
            }
            streamSum = Integer.rotateRight(streamSum, 1) ^ sum;
            at = end;
        }
        return DECLINED;
    }

    private static int number(BitReader in, int bits) {
        return Integer.reverse(in.take(bits)) >>> (Integer.SIZE - bits);
    }

    /** Reverses the bits of each byte, in whole words. */
    private static void mirror(byte[] from, int offset, int length, byte[] to) {
        for (int i = 0; i < length; i += Long.BYTES) {
            put64(to, i, Long.reverseBytes(Long.reverse(BitReader.word(from, offset + i))));
        }
    }

    private int checksum(byte[] bytes, int start, int end) {
        CRC32 crc = new CRC32();
        for (int at = start; at < end; ) {
            int length = Math.min(scratch.length, end - at);
            mirror(bytes, at, length, scratch);
            crc.update(scratch, 0, length);
            at += length;
        }
        return (int) crc.getValue();
    }

    /** Reads the last column of the sorted block, and returns its length. */
    private int readBlock(BitReader in, int limit) {
        int used = readAlphabet(in);
        int codeCount = number(in, 3);
        int selectorCount = number(in, 15);
        if (used == 0 || codeCount < MIN_CODES || codeCount > MAX_CODES || selectorCount > MAX_SELECTORS) {
            return DECLINED;
        }
        boolean sound = readSelectors(in, selectorCount, codeCount);
        for (int i = 0; sound && i < codeCount; i++) {
            sound = readCode(in, codes[i], used + RUN_SYMBOLS);
        }
        return sound ? readColumn(in, selectorCount, used + RUN_SYMBOLS - 1, limit) : DECLINED;
    }

    private int readAlphabet(BitReader in) {
        int used = 0;
        for (int rows = in.take(16); rows != 0; rows &= rows - 1) {
            for (int row = in.take(16); row != 0; row &= row - 1) {
                recent[used++] = (byte) (16 * Integer.numberOfTrailingZeros(rows) + Integer.numberOfTrailingZeros(row));
            }
        }
        return used;
    }

    private boolean readSelectors(BitReader in, int count, int codeCount) {
        byte[] order = {0, 1, 2, 3, 4, 5, 6, 7};
        for (int i = 0; i < count; i++) {
            int rank = Long.numberOfTrailingZeros(~in.peek());
            if (rank >= codeCount) {
                return false;
            }
            in.position += rank + 1;
            selectors[i] = moveToFront(order, rank);
        }
        return true;
    }

    private boolean readCode(BitReader in, PrefixCodeDecoder code, int symbols) {
        int length = number(in, 5);
        for (int symbol = 0; symbol < symbols; ) {
            if (length < 1 || length > PrefixCodeDecoder.MAX_LENGTH || in.isOverrun()) {
                return false;
            }
            if (in.take(1) == 0) {
                scratch[symbol++] = (byte) length;
            } else {
                length += 1 - 2 * in.take(1);
            }
        }
        return code.load(scratch, 0, symbols);
    }

    private int readColumn(BitReader in, int selectorCount, int endSymbol, int limit) {
        int size = 0;
        int run = 0;
        int digit = 0;
        for (int selector = 0; selector < selectorCount; selector++) {
            PrefixCodeDecoder code = codes[selectors[selector]];
            for (int i = 0; i < SYMBOLS_PER_SELECTOR; i++) {
                int symbol = in.take(code);
                if (symbol < RUN_SYMBOLS) {
                    run += (symbol + 1) << digit++;
                    if (run > limit - size) {
                        return DECLINED;
                    }
                    continue;
                }
                if (size + run + Long.BYTES > column.length) {
                    column = Arrays.copyOf(column, Math.min(limit, 2 * (size + run)) + Long.BYTES);
                }
                // A short run, or none, takes one store and no branch.
                put64(column, size, (recent[0] & 0xFFL) * 0x0101_0101_0101_0101L);
                if (run > Long.BYTES) {
                    Arrays.fill(column, size, size + run, recent[0]);
                }
                size += run;
                run = 0;
                digit = 0;
                if (symbol == endSymbol || size == limit) {
                    return symbol == endSymbol ? size : DECLINED;
                }
                column[size++] = moveToFront(recent, symbol - 1);
            }
        }
        return DECLINED;
    }

    private static byte moveToFront(byte[] list, int rank) {
        byte value = list[rank];
        if (rank < Long.BYTES) {
            long word = i64(list, 0);
            long unmoved = -256L << (8 * rank);
            put64(list, 0, (word & unmoved) | (word << 8 & ~unmoved) | (value & 0xFF));
        } else {
            System.arraycopy(list, 0, list, 1, rank);
            list[0] = value;
        }
        return value;
    }

    /** Undoes the first run-length coding, and returns where the output ends. */
    private int expand(int size, byte[] out, int start, int outEnd) {
        int at = start;
        for (int from = 0; from < size; ) {
            int run = from;
            while (run + RUN_START <= size && i32(column, run) != Integer.rotateLeft(i32(column, run), 8)) {
                run++;
            }
            int end = Math.min(run + RUN_START, size);
            int more = end < size ? column[end] & 0xFF : 0;
            if (run + RUN_START == size || end - from + more > outEnd - at) {
                return DECLINED;
            }
            System.arraycopy(column, from, out, at, end - from);
            at += end - from;
            Arrays.fill(out, at, at + more, column[run]);
            at += more;
            from = end + 1;
        }
        return at;
    }
}

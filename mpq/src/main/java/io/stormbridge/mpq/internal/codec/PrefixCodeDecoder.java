package io.stormbridge.mpq.internal.codec;

import java.util.Arrays;

/**
 * Decodes the canonical Huffman codes of zlib and bzip2, from bits that come lowest first. A short code takes one table
 * lookup, and a longer code is searched for bit by bit. An instance is reused by loading another code into it.
 */
final class PrefixCodeDecoder {
    static final int MAX_LENGTH = 20;
    static final int TABLE_BITS = 10;

    private static final short[] REVERSED = new short[1 << TABLE_BITS];

    static {
        for (int code = 0; code < REVERSED.length; code++) {
            REVERSED[code] = (short) (Integer.reverse(code) >>> (Integer.SIZE - TABLE_BITS));
        }
    }

    /** Holds {@code meaning << 8 | length} by the next bits, or 0 where the code is longer than the index. */
    final int[] table;

    private final int[] meanings;
    private final int[] sorted;
    /** Where the symbols of each length end in {@link #sorted}. */
    private final int[] ends = new int[MAX_LENGTH + 1];

    /** Takes what {@link #decode} is to say for each symbol. */
    PrefixCodeDecoder(int tableBits, int[] meanings) {
        this.meanings = meanings;
        table = new int[1 << tableBits];
        sorted = new int[meanings.length];
    }

    /**
     * Loads the code that has these lengths, where 0 marks an unused symbol. Returns false unless the code is complete,
     * so that every string of bits starts with exactly one symbol.
     */
    boolean load(byte[] lengths, int from, int symbols) {
        Arrays.fill(ends, 0);
        for (int symbol = 0; symbol < symbols; symbol++) {
            ends[lengths[from + symbol]]++;
        }
        int space = 0;
        for (int length = 0, start = 0; length <= MAX_LENGTH; length++) {
            int count = ends[length];
            ends[length] = start;
            start += count;
            space += length == 0 ? 0 : count << (MAX_LENGTH - length);
        }
        if (space != 1 << MAX_LENGTH) {
            return false;
        }
        for (int symbol = 0; symbol < symbols; symbol++) {
            int length = lengths[from + symbol];
            sorted[ends[length]++] = meanings[symbol] << 8 | length;
        }
        fillTable();
        return true;
    }

    // The table for one more bit is the last one twice over, and the codes of the new length.
    private void fillTable() {
        table[0] = 0;
        for (int length = 1, half = 1, code = 0; half < table.length; length++, half <<= 1) {
            System.arraycopy(table, 0, table, half, half);
            for (int i = ends[length - 1]; i < ends[length]; i++) {
                table[REVERSED[code]] = sorted[i];
                code += 1 << (TABLE_BITS - length);
            }
        }
    }

    /** Returns {@code meaning << 8 | length} of the code that the bits start with. */
    int decode(long bits) {
        int entry = table[(int) bits & (table.length - 1)];
        return entry != 0 ? entry : search((int) bits);
    }

    private int search(int bits) {
        int rank = 0;
        for (int length = 1; ; length++) {
            rank = rank << 1 | (bits >>> (length - 1) & 1);
            int count = ends[length] - ends[length - 1];
            if (rank < count) {
                return sorted[ends[length - 1] + rank];
            }
            rank -= count;
        }
    }
}

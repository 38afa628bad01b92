package io.stormbridge.mpq.internal.codec;

import java.util.Arrays;

/**
 * The constants and tables of deflate (RFC 1951), the compressed format inside a zlib stream. The encoder and the
 * decoder share them.
 */
final class ZlibFormat {
    static final int STORED_BLOCK = 0;
    static final int FIXED_BLOCK = 1;
    static final int DYNAMIC_BLOCK = 2;

    static final int END_OF_BLOCK = 256;
    static final int FIRST_LENGTH = 257;
    static final int LITERAL_SYMBOLS = 286;
    static final int DISTANCE_SYMBOLS = 30;
    static final int MAX_MATCH = 258;

    /** The symbols of a block's header that repeat the last code length, a few zeros, and many. */
    static final int REPEAT_LAST = 16;

    static final int REPEAT_ZERO = 17;
    static final int REPEAT_ZERO_LONG = 18;
    static final int[] HEADER_ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};

    /** The fixed codes have two more symbols each, which never occur. */
    static final byte[] FIXED_LITERALS = new byte[LITERAL_SYMBOLS + 2];

    static final byte[] FIXED_DISTANCES = new byte[DISTANCE_SYMBOLS + 2];

    static {
        Arrays.fill(FIXED_LITERALS, (byte) 8);
        Arrays.fill(FIXED_LITERALS, 144, 256, (byte) 9);
        Arrays.fill(FIXED_LITERALS, 256, 280, (byte) 7);
        Arrays.fill(FIXED_DISTANCES, (byte) 5);
    }

    private ZlibFormat() {}

    static int lengthExtraBits(int symbol) {
        return symbol == LITERAL_SYMBOLS - 1 ? 0 : Math.max(0, (symbol - FIRST_LENGTH) / 4 - 1);
    }

    static int lengthBase(int symbol) {
        int rank = symbol - FIRST_LENGTH;
        if (symbol == LITERAL_SYMBOLS - 1) {
            return MAX_MATCH;
        }
        return 3 + (rank < 4 ? rank : (4 + rank % 4) << lengthExtraBits(symbol));
    }

    static int distanceExtraBits(int symbol) {
        return Math.max(0, symbol / 2 - 1);
    }

    static int distanceBase(int symbol) {
        return 1 + (symbol < 2 ? symbol : (2 + symbol % 2) << distanceExtraBits(symbol));
    }
}

package io.stormbridge.mpq.internal.codec;

/**
 * One of the three fixed Huffman codes of the PKWARE format: for match lengths, for match distances, or for the
 * literals of text mode. The constants that {@link PkwareEncoder} and {@link PkwareDecoder} share are here too.
 */
final class PkwareCode {
    static final int BINARY_MODE = 0;
    static final int TEXT_MODE = 1;
    static final int MIN_WINDOW_BITS = 4;
    static final int MAX_WINDOW_BITS = 6;
    /** A match of two bytes has this many low distance bits, whatever the window. */
    static final int SHORT_MATCH_BITS = 2;
    /** The match length that ends the stream. */
    static final int END = 519;

    static final int[] LENGTH_BASE = {2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 24, 40, 72, 136, 264};
    static final int[] LENGTH_EXTRA_BITS = {0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8};

    static final PkwareCode LENGTHS = new PkwareCode("3233444555566677");
    static final PkwareCode DISTANCES = new PkwareCode("2445555" + "6".repeat(15) + "7".repeat(26) + "8".repeat(16));

    private final int[] lengths;
    private final int[] codes;
    private final int longest;

    /** Takes one hexadecimal digit for each symbol. The codes are canonical, inverted, and sent top bit first. */
    private PkwareCode(String digits) {
        lengths = new int[digits.length()];
        codes = new int[lengths.length];
        int max = 0;
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            lengths[symbol] = Character.digit(digits.charAt(symbol), 16);
            max = Math.max(max, lengths[symbol]);
        }
        longest = max;
        int next = 0;
        for (int length = 1; length <= longest; length++, next <<= 1) {
            for (int symbol = 0; symbol < lengths.length; symbol++) {
                if (lengths[symbol] == length) {
                    codes[symbol] = Integer.reverse(~next++) >>> (Integer.SIZE - length);
                }
            }
        }
    }

    /** Returns the code for the literals of text mode. Few files use it, so it is built on demand. */
    static PkwareCode literals() {
        return new PkwareCode("""
                bcccccccc87cc7ccccccccccccdccccc4a8caca87789767876777787788cb79bc676657886b967667b66679899b8b9c8
                c566656665b756556a55558788abbcccddddddddddddddddddddddddddddddddddddddddddddddddcccccccccccccccc
                ccccccccccccccccccccccccccccccccdcdddcdddcddddcdddcccddddddddddd
                """.replace("\n", ""));
    }

    /** Returns the symbol's bits in stream order, the first one lowest. */
    int code(int symbol) {
        return codes[symbol];
    }

    int length(int symbol) {
        return lengths[symbol];
    }

    /** Returns {@code symbol << 8 | length} for every value of the next bits, as many as the longest code has. */
    int[] decodingTable() {
        int[] table = new int[1 << longest];
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            for (int bits = codes[symbol]; bits < table.length; bits += 1 << lengths[symbol]) {
                table[bits] = symbol << 8 | lengths[symbol];
            }
        }
        return table;
    }
}

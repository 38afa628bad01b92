package io.stormbridge.mpq.internal.crypto;

/**
 * The fixed table of 1280 pseudo-random words that the format defines. It has five rows of 256 words: {@link NameHash}
 * uses the first four, and {@link MpqCipher} uses the last.
 */
final class CryptTable {
    static final int ROW = 256;
    static final int CIPHER_ROW = 4 * ROW;
    static final int[] WORDS = generate();

    private CryptTable() {}

    private static int[] generate() {
        int[] words = new int[5 * ROW];
        int seed = 0x0010_0001;
        for (int column = 0; column < ROW; column++) {
            for (int at = column; at < words.length; at += ROW) {
                int high = next(seed);
                seed = next(high);
                words[at] = (high << 16) | (seed & 0xFFFF);
            }
        }
        return words;
    }

    private static int next(int seed) {
        return (seed * 125 + 3) % 0x2A_AAAB;
    }
}

package io.stormbridge.parity;

import java.util.Random;

/** Content for test archives. */
final class Samples {
    private Samples() {}

    /** Returns runs of letters and of zeros, which every lossless codec can shrink. */
    static byte[] content(int size) {
        Random random = new Random(size);
        byte[] bytes = new byte[size];
        for (int i = 0; i < size; i++) {
            bytes[i] = i % 64 < 40 ? (byte) ('a' + random.nextInt(4)) : 0;
        }
        return bytes;
    }
}

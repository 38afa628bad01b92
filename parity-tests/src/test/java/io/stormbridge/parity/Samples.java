package io.stormbridge.parity;

import io.stormbridge.mpq.MpqCodec;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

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

    /** Returns the codecs that a version of the format can hold. */
    static List<MpqCodec> codecs(int version) {
        return Stream.of(MpqCodec.values())
                .filter(codec -> codec != (version == 1 ? MpqCodec.LZMA : MpqCodec.HUFFMAN))
                .toList();
    }
}

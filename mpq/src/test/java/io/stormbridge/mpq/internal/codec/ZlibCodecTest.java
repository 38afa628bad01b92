package io.stormbridge.mpq.internal.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Random;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;

class ZlibCodecTest extends DecoderContract {
    private final ZlibFastDecoder decoder = new ZlibFastDecoder();

    @Test
    void theJdkReadsWhatWePackAndEarlierStreamsLeaveNoTrace() throws IOException {
        Random random = new Random(4);
        ZlibEncoder reused = new ZlibEncoder();
        for (int i = 0; i < 400; i++) {
            byte[] plain = sample(random, i < 60 ? i : i % 40 == 0 ? 200_000 : random.nextInt(9000));
            byte[] packed = reused.encode(plain);
            assertThat(unpackWithLibrary(packed)).isEqualTo(plain);
            assertThat(packed).isEqualTo(new ZlibEncoder().encode(plain));
        }
    }

    @Test
    void countsThatWouldMakeADeepTreeGetACompleteCodeWithinTheLimit() {
        PrefixCodeBuilder alphabet = new PrefixCodeBuilder(19, 7);
        for (int symbol = 0; symbol < 19; symbol++) {
            alphabet.counts[symbol] = 1 << symbol;
        }
        alphabet.chooseLengths();
        for (byte length : alphabet.lengths) {
            assertThat((int) length).isBetween(1, 7);
        }
        assertThat(new PrefixCodeDecoder(7, new int[19]).load(alphabet.lengths, 0, 19))
                .isTrue();
    }

    @Override
    byte[] pack(byte[] plain, Random random) throws IOException {
        Deflater deflater = new Deflater(random.nextInt(10));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream stream = new DeflaterOutputStream(out, deflater, /* syncFlush= */ true)) {
            int first = random.nextInt(plain.length + 1);
            stream.write(plain, 0, first);
            if (random.nextBoolean()) {
                stream.flush();
            }
            stream.write(plain, first, plain.length - first);
        } finally {
            deflater.end();
        }
        return out.toByteArray();
    }

    @Override
    byte[] unpackWithLibrary(byte[] packed) throws IOException {
        try (InputStream stream = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return stream.readAllBytes();
        }
    }

    @Override
    int decode(byte[] in, int inOff, int inLen, byte[] out, int outOff, int outLen) {
        return decoder.decode(in, inOff, inLen, out, outOff, outLen);
    }
}

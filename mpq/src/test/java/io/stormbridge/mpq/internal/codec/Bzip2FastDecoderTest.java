package io.stormbridge.mpq.internal.codec;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Random;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

class Bzip2FastDecoderTest extends DecoderContract {
    private final Bzip2FastDecoder decoder = new Bzip2FastDecoder();

    @Override
    byte[] pack(byte[] plain, Random random) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream stream = new BZip2CompressorOutputStream(out, 1)) {
            stream.write(plain);
        }
        return out.toByteArray();
    }

    @Override
    byte[] unpackWithLibrary(byte[] packed) throws IOException {
        try (InputStream stream = new BZip2CompressorInputStream(new ByteArrayInputStream(packed))) {
            return stream.readAllBytes();
        }
    }

    @Override
    int decode(byte[] in, int inOff, int inLen, byte[] out, int outOff, int outLen) {
        return decoder.decode(in, inOff, inLen, out, outOff, outLen);
    }
}

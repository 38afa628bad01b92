package io.stormbridge.mpq.internal.codec;

import io.stormbridge.internal.Cancellation;
import io.stormbridge.internal.ObjectPool;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.DataFormatException;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/**
 * Encodes and decodes bzip2 streams. Decoding tries {@link Bzip2FastDecoder} first. If that declines a stream, Commons
 * Compress decodes it or reports the damage. Commons Compress also does the encoding.
 */
final class Bzip2Codec {
    private static final int MAX_SURPLUS = 4096;
    private static final ObjectPool<Bzip2FastDecoder> DECODERS = new ObjectPool<>(Bzip2FastDecoder::new);

    private Bzip2Codec() {}

    static int decode(byte[] in, int inOff, int inLen, byte[] out, int outOff, int outLen) throws DataFormatException {
        Bzip2FastDecoder decoder = DECODERS.take();
        int written = decoder.decode(in, inOff, inLen, out, outOff, outLen);
        DECODERS.give(decoder);
        return written != Bzip2FastDecoder.DECLINED ? written : decodeUnusual(in, inOff, inLen, out, outOff, outLen);
    }

    private static int decodeUnusual(byte[] in, int inOff, int inLen, byte[] out, int outOff, int outLen)
            throws DataFormatException {
        try (InputStream stream = new BZip2CompressorInputStream(new ByteArrayInputStream(in, inOff, inLen))) {
            int written = Cancellation.read(stream, out, outOff, outLen);
            // StormLib drops surplus output. The checksums come at the end, so a modest surplus is still decoded.
            if (stream.readNBytes(MAX_SURPLUS).length == MAX_SURPLUS) {
                throw new OutputOverflowException("bzip2");
            }
            return written;
        } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw CompressionStage.damaged("bzip2", e);
        }
    }

    static byte[] encode(byte[] in, int offset, int length) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int blockSize = BZip2CompressorOutputStream.chooseBlockSize(Math.max(1, length));
        try (OutputStream stream = new BZip2CompressorOutputStream(out, blockSize)) {
            stream.write(in, offset, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}

package io.stormbridge.mpq.internal.codec;

import io.stormbridge.internal.Cancellation;
import io.stormbridge.internal.ObjectPool;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Encodes and decodes zlib streams. Decoding tries {@link ZlibFastDecoder} first. If that declines a stream, the JDK
 * decodes it or reports the damage. {@link ZlibEncoder} does the encoding.
 */
public final class ZlibCodec {
    /** The JDK gets this much input at a time, so that a long stream can be cancelled. */
    private static final int INPUT_SLICE = 8 << 10;

    // Setting up the tables costs as much as a small sector.
    private static final ObjectPool<ZlibFastDecoder> DECODERS = new ObjectPool<>(ZlibFastDecoder::new);
    private static final ObjectPool<ZlibEncoder> ENCODERS = new ObjectPool<>(ZlibEncoder::new);

    private ZlibCodec() {}

    /** Unpacks one stream, checks its trailer, and returns the number of bytes written. */
    public static int decode(byte[] in, int inOff, int inLen, byte[] out, int outOff, int outLen)
            throws DataFormatException {
        ZlibFastDecoder decoder = DECODERS.take();
        int written = decoder.decode(in, inOff, inLen, out, outOff, outLen);
        DECODERS.give(decoder);
        return written != ZlibFastDecoder.DECLINED ? written : decodeUnusual(in, inOff, inLen, out, outOff, outLen);
    }

    private static int decodeUnusual(byte[] in, int inOff, int inLen, byte[] out, int outOff, int outLen)
            throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            int written = 0;
            for (int fed = 0; fed < inLen && inflater.needsInput() && !inflater.finished(); fed += INPUT_SLICE) {
                Cancellation.check();
                inflater.setInput(in, inOff + fed, Math.min(inLen - fed, INPUT_SLICE));
                written += inflater.inflate(out, outOff + written, outLen - written);
            }
            if (inflater.finished()) {
                return written;
            }
            if (inflater.needsInput() || inflater.needsDictionary()) {
                throw new DataFormatException(inflater.needsInput() ? "it is cut short" : "it needs a dictionary");
            }
        } catch (DataFormatException e) {
            throw CompressionStage.damaged("zlib", e);
        } finally {
            inflater.end();
        }
        throw new OutputOverflowException("zlib");
    }

    static byte[] encode(byte[] in) {
        ZlibEncoder encoder = ENCODERS.take();
        byte[] packed = encoder.encode(in);
        ENCODERS.give(encoder);
        return packed;
    }
}

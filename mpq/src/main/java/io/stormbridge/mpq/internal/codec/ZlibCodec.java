package io.stormbridge.mpq.internal.codec;

import io.stormbridge.internal.ObjectPool;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Encodes and decodes zlib streams. Decoding tries {@link ZlibFastDecoder} first. If that declines a stream, the JDK
 * decodes it or reports the damage. {@link ZlibEncoder} does the encoding.
 */
public final class ZlibCodec {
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
            inflater.setInput(in, inOff, inLen);
            int written = inflater.inflate(out, outOff, outLen);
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

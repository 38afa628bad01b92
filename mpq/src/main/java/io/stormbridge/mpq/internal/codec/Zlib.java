package io.stormbridge.mpq.internal.codec;

import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Whole zlib streams. The JDK has the last word on those that {@link Inflate} declines. */
public final class Zlib {
    // Setting up the tables costs as much as a small sector.
    private static final Pool<Inflate> DECODERS = new Pool<>(Inflate::new);
    private static final Pool<Deflate> ENCODERS = new Pool<>(Deflate::new);

    private Zlib() {}

    /** Unpacks one stream, checks its trailer, and returns the number of bytes written. */
    public static int decode(byte[] in, int inOff, int inLen, byte[] out, int outOff, int outLen)
            throws DataFormatException {
        Inflate decoder = DECODERS.take();
        int written = decoder.decode(in, inOff, inLen, out, outOff, outLen);
        DECODERS.give(decoder);
        return written != Inflate.DECLINED ? written : decodeUnusual(in, inOff, inLen, out, outOff, outLen);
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
            throw Codec.damaged("zlib", e);
        } finally {
            inflater.end();
        }
        throw new SurplusException("zlib");
    }

    static byte[] encode(byte[] in) {
        Deflate encoder = ENCODERS.take();
        byte[] packed = encoder.encode(in);
        ENCODERS.give(encoder);
        return packed;
    }
}

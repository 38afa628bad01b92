package io.stormbridge.mpq.internal.codec;

import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** Whole zlib streams through the JDK. */
public final class Zlib {
    private static final int LEVEL = 6;

    // Setting up zlib costs as much as a small sector. Unlike a thread-local, a pool suits virtual threads too.
    private static final Pool<Inflater> INFLATERS = new Pool<>();
    private static final Pool<Deflater> DEFLATERS = new Pool<>();

    private Zlib() {}

    /** Unpacks one stream, checks its trailer, and returns the number of bytes written. */
    public static int decode(byte[] in, int inOff, int inLen, byte[] out, int outOff, int outLen)
            throws DataFormatException {
        Inflater inflater = INFLATERS.take();
        if (inflater == null) {
            inflater = new Inflater();
        }
        try {
            inflater.setInput(in, inOff, inLen);
            int written = inflater.inflate(out, outOff, outLen);
            if (!inflater.finished()) {
                throw new DataFormatException(inflater.needsInput() ? "it is cut short" : "it is too long");
            }
            return written;
        } catch (DataFormatException e) {
            throw Codec.damaged("zlib", e);
        } finally {
            inflater.reset();
            if (!INFLATERS.offer(inflater)) {
                inflater.end();
            }
        }
    }

    static byte[] encode(byte[] in, int offset, int length) {
        Deflater deflater = DEFLATERS.take();
        if (deflater == null) {
            deflater = new Deflater(LEVEL);
        }
        try {
            deflater.setInput(in, offset, length);
            deflater.finish();
            byte[] out = new byte[length + length / 1000 + 32];
            int written = 0;
            while (!deflater.finished()) {
                written += deflater.deflate(out, written, out.length - written);
            }
            return Arrays.copyOf(out, written);
        } finally {
            deflater.reset();
            if (!DEFLATERS.offer(deflater)) {
                deflater.end();
            }
        }
    }
}

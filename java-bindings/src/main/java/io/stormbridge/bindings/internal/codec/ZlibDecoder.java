package io.stormbridge.bindings.internal.codec;

import java.util.Objects;
import java.util.zip.DataFormatException;

/**
 * Decodes a whole zlib stream in one call, with libdeflate or in Java. Many threads may share an instance, and it keeps
 * no state for each thread.
 */
public abstract class ZlibDecoder {
    static final String DAMAGED = "the zlib data is damaged or cut short";
    static final String TOO_LONG = "the zlib data unpacks to more than its stated size";

    ZlibDecoder() {}

    /** Returns libdeflate where it loads, and the MPQ engine's decoder otherwise. */
    public static ZlibDecoder best() {
        return NativeCodecs.Zlib.BEST;
    }

    /** Returns a decoder that turns to {@link #best} only once the process has unpacked enough for that to pay. */
    public static ZlibDecoder deferring() {
        return DeferringZlibDecoder.SHARED;
    }

    /**
     * Inflates the stream that starts the input range and checks its Adler-32. Bytes after the stream are ignored.
     *
     * @return how many bytes were written, which may be fewer than {@code outLength}
     * @throws DataFormatException if the stream is damaged, is cut short or does not fit; the output range is then
     *     undefined
     */
    public final int inflate(byte[] in, int inOffset, int inLength, byte[] out, int outOffset, int outLength)
            throws DataFormatException {
        Objects.checkFromIndexSize(inOffset, inLength, in.length);
        Objects.checkFromIndexSize(outOffset, outLength, out.length);
        return decompress(in, inOffset, inLength, out, outOffset, outLength);
    }

    abstract int decompress(byte[] in, int inOffset, int inLength, byte[] out, int outOffset, int outLength)
            throws DataFormatException;
}

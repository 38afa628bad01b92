package io.stormbridge.bindings.internal.codec;

import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.DataFormatException;

/**
 * A zlib decoder that uses the JDK for the first 32 MiB of output, and only then loads libdeflate. Loading the library
 * takes as long as it saves on some hundred replays, so a short run is faster without it.
 */
final class DeferringZlibDecoder extends ZlibDecoder {
    static final ZlibDecoder SHARED = new DeferringZlibDecoder();

    private static final long BYTES_BEFORE_LOADING = 32 << 20;

    private final ZlibDecoder jdk = new JdkZlibDecoder();
    private final AtomicLong inflated = new AtomicLong();

    private DeferringZlibDecoder() {}

    @Override
    int decompress(byte[] in, int inOffset, int inLength, byte[] out, int outOffset, int outLength)
            throws DataFormatException {
        boolean early = inflated.get() < BYTES_BEFORE_LOADING && inflated.addAndGet(outLength) < BYTES_BEFORE_LOADING;
        return (early ? jdk : best()).decompress(in, inOffset, inLength, out, outOffset, outLength);
    }
}

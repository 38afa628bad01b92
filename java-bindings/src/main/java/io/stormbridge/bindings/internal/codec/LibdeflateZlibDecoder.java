package io.stormbridge.bindings.internal.codec;

import io.stormbridge.bindings.internal.link.LinkedFunctions;
import io.stormbridge.bindings.internal.link.NativeMemory;
import io.stormbridge.internal.ObjectPool;
import java.util.zip.DataFormatException;

/**
 * Decodes zlib streams with libdeflate. The data is copied to native memory and back. That costs little compared with
 * decoding, and passing the Java arrays themselves would hold up the garbage collector.
 */
final class LibdeflateZlibDecoder extends ZlibDecoder {
    private static final int SUCCESS = 0;
    private static final int INSUFFICIENT_SPACE = 3;
    private static final int KEPT_BYTES = 1 << 20;

    private final ObjectPool<Decompressor> decompressors;

    LibdeflateZlibDecoder(LinkedFunctions<LibdeflateFunction> libdeflate) {
        decompressors = new ObjectPool<>(() -> new Decompressor(libdeflate), Decompressor::free);
    }

    @Override
    int decompress(byte[] in, int inOffset, int inLength, byte[] out, int outOffset, int outLength)
            throws DataFormatException {
        Decompressor decompressor = decompressors.take();
        try {
            int written = decompressor.inflate(in, inOffset, inLength, outLength);
            decompressor.output.bytes().get(0, out, outOffset, written);
            return written;
        } finally {
            decompressor.input.trim(KEPT_BYTES);
            decompressor.output.trim(KEPT_BYTES);
            decompressors.give(decompressor);
        }
    }

    private static final class Decompressor {
        final NativeMemory input;
        final NativeMemory output;
        private final NativeMemory count;
        private final LinkedFunctions<LibdeflateFunction> libdeflate;
        private final long handle;

        Decompressor(LinkedFunctions<LibdeflateFunction> libdeflate) {
            this.libdeflate = libdeflate;
            input = new NativeMemory(libdeflate.binding());
            output = new NativeMemory(libdeflate.binding());
            count = new NativeMemory(libdeflate.binding());
            handle = libdeflate.call(LibdeflateFunction.ALLOC_DECOMPRESSOR);
            if (handle == 0) {
                throw new OutOfMemoryError("no native memory for a zlib decompressor");
            }
        }

        int inflate(byte[] in, int offset, int length, int room) throws DataFormatException {
            long result = libdeflate.call(
                    LibdeflateFunction.ZLIB_DECOMPRESS,
                    handle,
                    input.put(in, offset, length),
                    length,
                    output.reserve(room),
                    room,
                    count.reserve(Long.BYTES));
            if (result != SUCCESS) {
                throw new DataFormatException(result == INSUFFICIENT_SPACE ? TOO_LONG : DAMAGED);
            }
            return (int) count.bytes().getLong(0);
        }

        void free() {
            libdeflate.call(LibdeflateFunction.FREE_DECOMPRESSOR, handle);
            input.free();
            output.free();
            count.free();
        }
    }
}

package io.stormbridge.bindings.internal.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stormbridge.bindings.internal.link.LinkedFunctions;
import io.stormbridge.bindings.internal.link.NativeMemory;
import io.stormbridge.internal.ObjectPool;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.Stream;

/**
 * Encodes JPEG with libjpeg-turbo, through its TurboJPEG API. It takes RGB pixels, or a row of {@link YCbCrTile}s whose
 * colours are already converted.
 */
final class TurboJpegEncoder extends JpegEncoder {
    private static final int TJPF_BGRX = 3;
    private static final int TJPF_XRGB = 5;
    private static final int PIXEL_FORMAT = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN ? TJPF_BGRX : TJPF_XRGB;
    private static final int TJSAMP_420 = 2;
    private static final int TJFLAG_NOREALLOC = 1024;
    /** The DCT of libjpeg and ImageIO. TurboJPEG 2 would use a coarser one below quality 96. */
    private static final int TJFLAG_ACCURATEDCT = 4096;

    private static final int FLAGS = TJFLAG_NOREALLOC | TJFLAG_ACCURATEDCT;
    private static final int JMSG_LENGTH_MAX = 200;
    /** A strip stays in the processor's cache between the painter and the encoder. */
    private static final int STRIP_PIXELS = 1 << 16;
    /** Enough for a strip of any map. Larger buffers are freed after each use. */
    private static final int KEPT_BYTES = 1 << 20;
    /** Keeps the rows of a plane from falling into the same sets of the cache. */
    private static final int ROW_PADDING = 128;

    /** These variables make TurboJPEG 2 write other kinds of JPEG, whose strips cannot be joined. */
    private static final boolean BASELINE = Stream.of("TJ_OPTIMIZE", "TJ_ARITHMETIC", "TJ_PROGRESSIVE", "TJ_RESTART")
            .allMatch(name -> System.getenv(name) == null);
    /** Beyond this, the pixels or the worst case of the output do not fit in one buffer. */
    private static final long MAX_PIXELS = 500_000_000;

    // What the calls take by reference, in one block.
    private static final int OUTPUT_AT = 0;
    /** A C {@code long}. On Windows that is the lower half of these eight bytes, and the upper half stays zero. */
    private static final int OUTPUT_SIZE_AT = 8;

    private static final int PLANES_AT = 16;
    private static final int STRIDES_AT = PLANES_AT + 3 * Long.BYTES;
    private static final int REFERENCES_BYTES = STRIDES_AT + 3 * Integer.BYTES;

    private final LinkedFunctions<TurboJpegFunction> turbo;
    private final ObjectPool<Compressor> compressors;

    TurboJpegEncoder(LinkedFunctions<TurboJpegFunction> turbo) {
        this.turbo = turbo;
        compressors = new ObjectPool<>(() -> new Compressor(turbo), Compressor::free);
    }

    @Override
    byte[] compress(int[] pixels, int width, int height, int quality) {
        if ((long) width * height > MAX_PIXELS) {
            return new ImageIoJpegEncoder().compress(pixels, width, height, quality);
        }
        return run(width, height, (compressor, references) -> {
            long input = compressor.input.reserve(width * height * Integer.BYTES);
            compressor.input.bytes().asIntBuffer().put(pixels, 0, width * height);
            return turbo.call(
                    TurboJpegFunction.COMPRESS,
                    compressor.handle,
                    input,
                    width,
                    0,
                    height,
                    PIXEL_FORMAT,
                    references + OUTPUT_AT,
                    references + OUTPUT_SIZE_AT,
                    TJSAMP_420,
                    quality,
                    FLAGS);
        });
    }

    @Override
    int stripPixels() {
        return BASELINE ? STRIP_PIXELS : Integer.MAX_VALUE;
    }

    @Override
    public boolean makesSegments() {
        return BASELINE;
    }

    boolean takesSquares() {
        return BASELINE;
    }

    /** Compresses one row of squares. */
    byte[] compress(YCbCrTile[] squares, int quality) {
        int width = squares.length * YCbCrTile.SIDE;
        int stride = width + ROW_PADDING;
        return run(width, YCbCrTile.SIDE, (compressor, references) -> {
            long luma = compressor.input.reserve(stride * YCbCrTile.BYTES / YCbCrTile.SIDE);
            for (int column = 0; column < squares.length; column++) {
                squares[column].copyTo(compressor.input.bytes(), stride, column);
            }
            long cb = luma + (long) YCbCrTile.SIDE * stride;
            ByteBuffer layout = compressor.references.bytes();
            layout.position(PLANES_AT).putLong(luma).putLong(cb).putLong(cb + stride / 2);
            layout.position(STRIDES_AT).putInt(stride).putInt(stride).putInt(stride);
            return turbo.call(
                    TurboJpegFunction.COMPRESS_PLANES,
                    compressor.handle,
                    references + PLANES_AT,
                    width,
                    references + STRIDES_AT,
                    YCbCrTile.SIDE,
                    TJSAMP_420,
                    references + OUTPUT_AT,
                    references + OUTPUT_SIZE_AT,
                    quality,
                    FLAGS);
        });
    }

    private byte[] run(int width, int height, Job job) {
        Compressor compressor = compressors.take();
        try {
            // The worst case is large, but pages that are never written cost nothing.
            int room = Math.toIntExact(turbo.call(TurboJpegFunction.BUFFER_SIZE, width, height, TJSAMP_420));
            long output = compressor.output.reserve(room);
            long references = compressor.references.reserve(REFERENCES_BYTES);
            compressor.references.bytes().putLong(OUTPUT_AT, output).putLong(OUTPUT_SIZE_AT, room);
            if (job.run(compressor, references) != 0) {
                throw new IllegalStateException("libjpeg-turbo failed: " + error(compressor));
            }
            byte[] jpeg = new byte[(int) compressor.references.bytes().getLong(OUTPUT_SIZE_AT)];
            compressor.output.bytes().get(0, jpeg);
            return jpeg;
        } finally {
            compressor.input.trim(KEPT_BYTES);
            compressor.output.trim(KEPT_BYTES);
            compressors.give(compressor);
        }
    }

    private String error(Compressor compressor) {
        long text = turbo.call(TurboJpegFunction.ERROR_TEXT, compressor.handle);
        return new String(
                NativeMemory.string(turbo.binding().view(text, JMSG_LENGTH_MAX), JMSG_LENGTH_MAX), ISO_8859_1);
    }

    /** One call that compresses; it returns TurboJPEG's status. */
    private interface Job {
        long run(Compressor compressor, long references);
    }

    private static final class Compressor {
        final long handle;
        final NativeMemory input;
        final NativeMemory output;
        final NativeMemory references;
        private final LinkedFunctions<TurboJpegFunction> turbo;

        Compressor(LinkedFunctions<TurboJpegFunction> turbo) {
            this.turbo = turbo;
            input = new NativeMemory(turbo.binding());
            output = new NativeMemory(turbo.binding());
            references = new NativeMemory(turbo.binding());
            handle = turbo.call(TurboJpegFunction.INIT_COMPRESS);
            if (handle == 0) {
                throw new OutOfMemoryError("no native memory for a JPEG compressor");
            }
        }

        void free() {
            turbo.call(TurboJpegFunction.DESTROY, handle);
            input.free();
            output.free();
            references.free();
        }
    }
}

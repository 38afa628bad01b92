package io.stormbridge.bindings.internal.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stormbridge.bindings.internal.link.Functions;
import io.stormbridge.bindings.internal.link.NativeMemory;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** libjpeg-turbo, through its TurboJPEG API. */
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
    /** Enough for 1024 x 1024 pixels. Larger buffers are freed after each picture. */
    private static final int KEPT_BYTES = 4 << 20;
    /** Beyond this, the pixels or the worst case of the output do not fit in one buffer. */
    private static final long MAX_PIXELS = 500_000_000;

    // What the calls take by reference, in one block.
    private static final int OUTPUT_AT = 0;
    private static final int OUTPUT_SIZE_AT = 8;
    private static final int PLANES_AT = 16;
    private static final int REFERENCES_BYTES = PLANES_AT + 3 * Long.BYTES;

    private final Functions<TurboJpegFunction> turbo;
    private final Pool<Compressor> compressors;

    TurboJpegEncoder(Functions<TurboJpegFunction> turbo) {
        this.turbo = turbo;
        compressors = new Pool<>(() -> new Compressor(turbo), Compressor::free);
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
    byte[] compress(YCbCrPlanes planes, int quality) {
        if ((long) planes.width() * planes.height() > MAX_PIXELS) {
            return new ImageIoJpegEncoder().compress(planes, quality);
        }
        try {
            return run(planes.width(), planes.height(), (compressor, references) -> {
                long luma = address(planes, compressor.input);
                compressor
                        .references
                        .bytes()
                        .putLong(PLANES_AT, luma)
                        .putLong(PLANES_AT + Long.BYTES, luma + planes.cbOffset())
                        .putLong(PLANES_AT + 2 * Long.BYTES, luma + planes.crOffset());
                return turbo.call(
                        TurboJpegFunction.COMPRESS_PLANES,
                        compressor.handle,
                        references + PLANES_AT,
                        planes.width(),
                        0,
                        planes.height(),
                        TJSAMP_420,
                        references + OUTPUT_AT,
                        references + OUTPUT_SIZE_AT,
                        quality,
                        FLAGS);
            });
        } finally {
            Reference.reachabilityFence(planes);
        }
    }

    private long address(YCbCrPlanes planes, NativeMemory copy) {
        ByteBuffer samples = planes.samples();
        if (samples.isDirect()) {
            return turbo.binding().address(samples.duplicate().position(0));
        }
        int size = (int) YCbCrPlanes.size(planes.width(), planes.height());
        long address = copy.reserve(size);
        copy.bytes().put(0, samples, 0, size);
        return address;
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
        private final Functions<TurboJpegFunction> turbo;

        Compressor(Functions<TurboJpegFunction> turbo) {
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

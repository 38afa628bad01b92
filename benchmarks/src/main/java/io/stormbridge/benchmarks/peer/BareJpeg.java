package io.stormbridge.benchmarks.peer;

import io.stormbridge.bindings.internal.codec.TurboJpegFunction;
import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.bindings.internal.link.LinkedFunctions;
import io.stormbridge.bindings.internal.link.NativeMemory;
import io.stormbridge.bindings.internal.load.LibraryLoader;
import io.stormbridge.bindings.internal.load.SharedLibrary;
import io.stormbridge.render.Picture;
import java.nio.ByteBuffer;

/**
 * Encodes a finished picture with one call of libjpeg-turbo, using our settings and pixels that are already in native
 * memory. The picture benchmarks compare drawing and encoding with this cost of encoding alone.
 */
public final class BareJpeg {
    private static final int TJPF_BGRX = 3;
    private static final int TJSAMP_420 = 2;
    private static final int TJFLAG_NOREALLOC = 1024;
    private static final int TJFLAG_ACCURATEDCT = 4096;

    private final LinkedFunctions<TurboJpegFunction> turbo;
    private final long compressor;
    private final int width;
    private final int height;
    private final NativeMemory pixels;
    private final NativeMemory output;
    /** The output's address and size, which the call takes by reference. */
    private final NativeMemory references;

    public BareJpeg(Picture picture) throws LinkException {
        turbo = LibraryLoader.standard()
                .load(SharedLibrary.TURBOJPEG, TurboJpegFunction.class)
                .functions();
        compressor = turbo.call(TurboJpegFunction.INIT_COMPRESS);
        width = picture.width();
        height = picture.height();
        pixels = new NativeMemory(turbo.binding());
        output = new NativeMemory(turbo.binding());
        references = new NativeMemory(turbo.binding());
        pixels.reserve(width * height * Integer.BYTES);
        pixels.bytes().asIntBuffer().put(picture.pixels());
        output.reserve((int) turbo.call(TurboJpegFunction.BUFFER_SIZE, width, height, TJSAMP_420));
        references.reserve(2 * Long.BYTES);
    }

    public ByteBuffer encode(int quality) {
        references
                .bytes()
                .putLong(0, output.address())
                .putLong(Long.BYTES, output.bytes().capacity());
        long status = turbo.call(
                TurboJpegFunction.COMPRESS,
                compressor,
                pixels.address(),
                width,
                0,
                height,
                TJPF_BGRX,
                references.address(),
                references.address() + Long.BYTES,
                TJSAMP_420,
                quality,
                TJFLAG_NOREALLOC | TJFLAG_ACCURATEDCT);
        if (status != 0) {
            throw new IllegalStateException("libjpeg-turbo failed");
        }
        return output.bytes().slice(0, (int) references.bytes().getLong(Long.BYTES));
    }
}

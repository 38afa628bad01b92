package io.stormbridge.bindings.internal.codec;

import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.bindings.internal.load.LibraryLoader;
import io.stormbridge.bindings.internal.load.LoadAttempt;
import io.stormbridge.bindings.internal.load.LoadedLibrary;
import io.stormbridge.bindings.internal.load.SharedLibrary;

/**
 * Picks the native codec when its library loads, and a Java one otherwise. Each library is tried once, when its codec is
 * first needed.
 */
public final class NativeCodecs {
    private NativeCodecs() {}

    public static LoadedLibrary<TurboJpegFunction> turboJpeg() throws LinkException {
        return Jpeg.LIBRARY.get();
    }

    public static LoadedLibrary<LibdeflateFunction> libdeflate() throws LinkException {
        return Zlib.LIBRARY.get();
    }

    static final class Jpeg {
        static final LoadAttempt<LoadedLibrary<TurboJpegFunction>> LIBRARY =
                LoadAttempt.of(() -> LibraryLoader.standard().load(SharedLibrary.TURBOJPEG, TurboJpegFunction.class));
        static final JpegEncoder BEST = LIBRARY.ifLoaded()
                .<JpegEncoder>map(loaded -> new TurboJpegEncoder(loaded.functions()))
                .orElseGet(ImageIoJpegEncoder::new);

        private Jpeg() {}
    }

    static final class Zlib {
        static final LoadAttempt<LoadedLibrary<LibdeflateFunction>> LIBRARY =
                LoadAttempt.of(() -> LibraryLoader.standard().load(SharedLibrary.LIBDEFLATE, LibdeflateFunction.class));
        static final ZlibDecoder BEST = LIBRARY.ifLoaded()
                .<ZlibDecoder>map(loaded -> new LibdeflateZlibDecoder(loaded.functions()))
                .orElseGet(MpqZlibDecoder::new);

        private Zlib() {}
    }
}

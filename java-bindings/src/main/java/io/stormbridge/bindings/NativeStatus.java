package io.stormbridge.bindings;

import io.stormbridge.bindings.internal.codec.NativeCodecs;
import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.bindings.internal.load.LoadAttempt;
import io.stormbridge.bindings.internal.load.LoadedLibrary;
import io.stormbridge.bindings.internal.load.SharedLibrary;
import io.stormbridge.bindings.internal.stormlib.StormLib;
import java.util.List;
import java.util.Optional;

/**
 * Reports whether one native library is in use, and if it is not, why.
 *
 * <p>These system properties are read once. Each can also be an environment variable, such as
 * {@code STORMBRIDGE_NATIVE_DIR} for {@code stormbridge.native.dir}.
 *
 * <ul>
 *   <li>{@code stormbridge.native}: {@code auto} (FFM from JDK 22, else JNA), {@code ffm}, {@code jna}, or {@code off}
 *       for no native code at all
 *   <li>{@code stormbridge.stormlib}, {@code stormbridge.turbojpeg}, {@code stormbridge.libdeflate}: the file to load,
 *       in place of the jar's copy or, failing that, the system's, which is looked for on {@code PATH} on Windows and
 *       in Homebrew's folders on macOS
 *   <li>{@code stormbridge.native.dir}: where the jar's copies and JNA's own library are unpacked, in place of {@code java.io.tmpdir}
 * </ul>
 *
 * @param library {@code StormLib}, {@code libjpeg-turbo} or {@code libdeflate}
 * @param version the version, as far as it is known
 * @param binding {@code FFM} or {@code JNA}; empty when the library is not in use
 * @param detail one line: where the library came from, or why it is not in use
 * @param fallback what does the library's work without it
 */
public record NativeStatus(
        String library, Optional<String> version, Optional<String> binding, String detail, String fallback) {
    /** Loads each library that has not been tried yet, and reports on all three. */
    public static List<NativeStatus> all() {
        return List.of(
                stormLib(),
                of(SharedLibrary.TURBOJPEG, NativeCodecs::turboJpeg, "ImageIO"),
                of(SharedLibrary.LIBDEFLATE, NativeCodecs::libdeflate, "the Java decoder"));
    }

    /**
     * Loads StormLib if it has not been tried yet, and reports on it. The version of a build that is not the jar's is
     * {@code 9.30 or earlier} or {@code 9.31 or later}, since StormLib does not tell it.
     */
    public static NativeStatus stormLib() {
        return of(SharedLibrary.STORMLIB, () -> StormLib.standard().loaded(), "the Java engine");
    }

    private static NativeStatus of(SharedLibrary library, LoadAttempt.Load<LoadedLibrary<?>> load, String fallback) {
        try {
            LoadedLibrary<?> loaded = load.run();
            String binding = loaded.functions().binding().kind().name();
            return new NativeStatus(library.title(), loaded.version(), Optional.of(binding), loaded.origin(), fallback);
        } catch (LinkException e) {
            return new NativeStatus(library.title(), Optional.empty(), Optional.empty(), e.reason(), fallback);
        }
    }

    /** Tells whether the library is in use. */
    public boolean loaded() {
        return binding.isPresent();
    }
}

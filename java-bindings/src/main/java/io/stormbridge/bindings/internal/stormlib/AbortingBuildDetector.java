package io.stormbridge.bindings.internal.stormlib;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Recognises a build of StormLib that aborts the process whenever it writes an entry, as Debian 12's 9.22 for arm64
 * does. Such a build asserts that a field is large enough for libtomcrypt's hash state, and the field is too small.
 * Both sizes are constants, so the compiler keeps the assertion's text only if the assertion fails. This class searches
 * the library's file for that text.
 */
final class AbortingBuildDetector {
    private static final String TEXT = "sizeof(hf->hctx) >= sizeof(hash_state)";
    private static final Path MAPPED_FILES = Path.of("/proc/self/maps");

    private AbortingBuildDetector() {}

    /** Takes the absolute path of a loaded library, or the name by which the dynamic linker found it. */
    static boolean isIn(String library) {
        try {
            Optional<Path> file = locate(library);
            return file.isPresent() && Files.readString(file.get(), ISO_8859_1).contains(TEXT);
        } catch (IOException | InvalidPathException cannotTell) {
            return false;
        }
    }

    private static Optional<Path> locate(String library) throws IOException {
        if (Path.of(library).isAbsolute()) {
            return Optional.of(Path.of(library));
        }
        return Files.readAllLines(MAPPED_FILES, ISO_8859_1).stream()
                .filter(line -> line.contains("/" + library))
                .map(line -> Path.of(line.substring(line.indexOf('/'))))
                .findFirst();
    }
}

package io.stormbridge.benchmarks.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Makes folders for what a benchmark writes. They are in memory where the system allows, to keep the disk out of it. */
public final class ScratchFolder {
    private static final Path MEMORY = Path.of("/dev/shm");

    private ScratchFolder() {}

    /** Returns a new folder, which is deleted when this JVM ends. */
    public static Path create() throws IOException {
        Path folder = Files.createTempDirectory(
                Files.isWritable(MEMORY) ? MEMORY : BenchmarkInputs.BUILD, "stormbridge-bench");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
        return folder;
    }

    /** Deletes a folder with all that it holds. */
    public static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

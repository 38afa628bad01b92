package io.stormbridge.server.batch;

import io.stormbridge.internal.AtomicFile;
import io.stormbridge.internal.OperatingSystem;
import io.stormbridge.internal.SafeMessages;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/**
 * The {@code images}, {@code chk} or {@code terrain} folder of a batch. Each file in it is named by a hash, so replays
 * of the same map can share a file. A file is made only once, even when several threads ask for it together.
 */
final class HashNamedFolder {
    static final String IMAGES = "images";
    static final String SCENARIOS = "chk";
    static final String TERRAIN = "terrain";
    private static final int LOCKS = 1024;

    private final Path output;
    private final String name;
    private final Object[] locks = Stream.generate(Object::new).limit(LOCKS).toArray();
    private final AtomicLong made = new AtomicLong();

    interface Maker {
        byte[] make() throws IOException;
    }

    /** Makes the folder, and clears away what a killed run was writing. */
    HashNamedFolder(Path output, String name) throws IOException {
        this.output = output;
        this.name = name;
        Path folder = output.resolve(name);
        if (!Files.isDirectory(folder)) {
            Files.createDirectory(folder);
        }
        try (DirectoryStream<Path> unfinished = Files.newDirectoryStream(folder, ".stormbridge-*")) {
            for (Path file : unfinished) {
                deleteUnlessOpen(file);
            }
        }
    }

    private static void deleteUnlessOpen(Path unfinished) throws IOException {
        try {
            Files.deleteIfExists(unfinished);
        } catch (FileSystemException e) {
            // Windows keeps a file that a virus scanner has open. It only takes room, and the next run tries again.
            if (!OperatingSystem.isWindowsFile(unfinished)) {
                throw e;
            }
        }
    }

    /** Returns the file's path from the output folder, once the file is whole. */
    String put(String fileName, Maker maker) throws IOException {
        String relative = name + "/" + fileName;
        Path file = output.resolve(relative);
        synchronized (locks[Math.floorMod(fileName.hashCode(), LOCKS)]) {
            if (!Files.exists(file)) {
                byte[] content = maker.make();
                try {
                    AtomicFile.write(file, content);
                } catch (IOException e) {
                    throw new IOException(file + ": " + SafeMessages.cause(e), e);
                }
                made.incrementAndGet();
            }
        }
        return relative;
    }

    long made() {
        return made.get();
    }
}

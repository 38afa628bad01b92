package io.stormbridge.mpq.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** A temporary file that replaces its target in one step, so that a reader sees the old content or the new. */
public final class AtomicFile implements Closeable {
    private final Path target;
    private final Path temporary;

    private AtomicFile(Path target, Path temporary) {
        this.target = target;
        this.temporary = temporary;
    }

    /** Replaces or creates a file. A device or a pipe has no content to lose, and is simply written to. */
    public static void write(Path target, byte[] content) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            Files.write(target, content);
            return;
        }
        try (AtomicFile file = replacing(target)) {
            Files.write(file.path(), content);
            file.commit();
        }
    }

    /** Creates an empty file beside the target, with the target's permissions. A symbolic link is followed. */
    public static AtomicFile replacing(Path target) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isRegularFile(target)) {
            throw new FileSystemException(target.toString(), null, "Not a regular file");
        }
        Path real = exists ? target.toRealPath() : target.toAbsolutePath();
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        AtomicFile file = new AtomicFile(real, Files.createFile(real.resolveSibling(".stormbridge-" + unique)));
        try {
            PosixFileAttributeView old = Files.getFileAttributeView(real, PosixFileAttributeView.class);
            if (exists && old != null) {
                Files.setPosixFilePermissions(
                        file.temporary, old.readAttributes().permissions());
            }
            return file;
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /** Returns the temporary file to write to. */
    public Path path() {
        return temporary;
    }

    /** Puts the temporary file in the target's place. */
    public void commit() throws IOException {
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Deletes the temporary file unless it was committed. */
    @Override
    public void close() throws IOException {
        Files.deleteIfExists(temporary);
    }
}

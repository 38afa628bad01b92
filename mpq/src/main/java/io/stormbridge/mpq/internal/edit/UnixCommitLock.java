package io.stormbridge.mpq.internal.edit;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The commit lock on Unix. It locks the old archive itself, which works because Unix can replace a file that is open.
 */
final class UnixCommitLock implements CommitLock {
    /**
     * The system's locks belong to a whole process, and closing any channel to a file releases them. So the editors of
     * one file share a monitor. There are many monitors, so that editors of different files rarely wait for each other.
     */
    private static final Object[] MONITORS =
            Stream.generate(Object::new).limit(64).toArray();

    private final Object monitor;

    /** While this is open the system cannot give the file's identity to another. */
    private final FileChannel channel;

    UnixCommitLock(Path archive) throws IOException {
        monitor = MONITORS[Math.floorMod(archive.hashCode(), MONITORS.length)];
        channel = FileChannel.open(archive, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    @Override
    public boolean tryWith(Step step) throws IOException {
        synchronized (monitor) {
            try (FileLock lock = channel.tryLock()) {
                return lock != null && step.run();
            } catch (OverlappingFileLockException heldElsewhereInThisProcess) {
                return false;
            }
        }
    }

    @Override
    public Optional<FileChannel> archive() {
        return Optional.of(channel);
    }

    @Override
    public void close() {
        synchronized (monitor) {
            try {
                channel.close();
            } catch (IOException ignored) {
                // Whatever was written through it has been forced to disk.
            }
        }
    }
}

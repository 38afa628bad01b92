package io.stormbridge.mpq.internal.edit;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * The commit lock on Unix. It locks the old archive itself, which works because Unix can replace a file that is open.
 */
final class UnixCommitLock implements CommitLock {
    /** The system's locks belong to a whole process, and closing any channel to a file releases them. */
    private static final Object PROCESS_LOCK = new Object();

    /** While this is open the system cannot give the file's identity to another. */
    private final FileChannel channel;

    UnixCommitLock(Path archive) throws IOException {
        channel = FileChannel.open(archive, StandardOpenOption.WRITE);
    }

    @Override
    public boolean tryWith(Step step) throws IOException {
        synchronized (PROCESS_LOCK) {
            try (FileLock lock = channel.tryLock()) {
                return lock != null && step.run();
            } catch (OverlappingFileLockException heldElsewhereInThisProcess) {
                return false;
            }
        }
    }

    @Override
    public void close() {
        synchronized (PROCESS_LOCK) {
            try {
                channel.close();
            } catch (IOException ignored) {
                // Nothing was written through it.
            }
        }
    }
}

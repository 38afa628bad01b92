package io.stormbridge.mpq.internal.edit;

import io.stormbridge.internal.OperatingSystem;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A lock that lets only one editor at a time change an archive, even when the editors are in different processes. The
 * operating system releases it if its process dies.
 */
sealed interface CommitLock permits UnixCommitLock, WindowsCommitLock {
    /** A step that must not overlap with another editor's. It returns whether it has succeeded. */
    interface Step {
        boolean run() throws IOException;
    }

    /** Prepares the lock of an archive, and fails if the archive may not be written. */
    static CommitLock of(Path archive) throws IOException {
        return OperatingSystem.isWindowsFile(archive) ? new WindowsCommitLock(archive) : new UnixCommitLock(archive);
    }

    /** Runs the step under the lock and returns its result, or returns false at once if the lock is taken. */
    boolean tryWith(Step step) throws IOException;

    /**
     * Returns the archive, open for reading and writing, if the lock holds it open. A step must use this channel,
     * because closing another one would release the lock.
     */
    Optional<FileChannel> archive();

    void close();
}

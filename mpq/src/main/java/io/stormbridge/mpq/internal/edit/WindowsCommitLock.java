package io.stormbridge.mpq.internal.edit;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The commit lock on Windows. It locks an empty file beside the archive. Windows does not replace a file that is open,
 * so the archive cannot carry the lock itself.
 *
 * <p>The lock file is opened as a {@link RandomAccessFile}, which Windows lets nobody delete. So every editor can try
 * to delete the file after its turn, and none can be left holding a lock on a file that has lost its name.
 */
final class WindowsCommitLock implements CommitLock {
    private final Path lockFile;

    WindowsCommitLock(Path archive) throws IOException {
        // Opening the archive for writing would shut out StormLib, in this editor and in any other.
        archive.getFileSystem().provider().checkAccess(archive, AccessMode.WRITE);
        lockFile = new DraftFiles(archive).lockFile();
    }

    @Override
    public boolean tryWith(Step step) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(lockFile.toFile(), "rw");
                FileLock lock = file.getChannel().tryLock()) {
            return lock != null && step.run();
        } catch (FileNotFoundException | OverlappingFileLockException beingDeletedOrHeldByAnotherEditor) {
            return false;
        } finally {
            DraftFiles.delete(List.of(lockFile));
        }
    }

    @Override
    public Optional<FileChannel> archive() {
        return Optional.empty();
    }

    @Override
    public void close() {}
}

package io.stormbridge.mpq.internal.edit;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.internal.io.AtomicFile;
import io.stormbridge.mpq.internal.io.RegularFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;

/**
 * A file that is replaced only if it is still the one that was opened. The check and the replacing happen under a
 * lock on the old file, so of two editors, in any processes, the second to commit is told. The lock is the system's,
 * and dies with its process.
 */
final class EditedFile implements Destination {
    /** The system's locks belong to a whole process, and closing any channel to a file releases them. */
    private static final Object PROCESS_LOCK = new Object();

    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration PAUSE = Duration.ofMillis(2);

    private final Path file;
    private final String label;
    private final BasicFileAttributes opened;

    /** While this is open the system cannot give the file's identity to another. */
    private final FileChannel channel;

    EditedFile(Path file, String label) throws IOException {
        this.label = label;
        opened = RegularFile.inspect(file);
        this.file = file.toRealPath();
        channel = FileChannel.open(this.file, StandardOpenOption.WRITE);
    }

    Content content() {
        return new FileContent(file, opened.size());
    }

    @Override
    public void write(WritingEngine engine, Plan plan) throws IOException {
        requireUnchanged();
        Drafts drafts = new Drafts(file);
        List<Path> abandoned = drafts.abandoned();
        try (AtomicFile draft = drafts.begin(plan)) {
            try {
                engine.write(plan, draft.path());
                draft.sync();
            } catch (IOException e) {
                // Another editor's commit explains a failure better than its symptom does.
                requireUnchanged();
                throw e;
            }
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            while (!tryToReplace(draft)) {
                if (System.nanoTime() - deadline > 0) {
                    throw new MpqException(Reason.CONFLICT, label, "another program has locked the archive");
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
            draft.syncFolder();
        }
        Drafts.delete(abandoned);
    }

    private boolean tryToReplace(AtomicFile draft) throws IOException {
        synchronized (PROCESS_LOCK) {
            try (FileLock lock = channel.tryLock()) {
                if (lock == null) {
                    return false;
                }
                requireUnchanged();
                draft.commit();
                return true;
            } catch (OverlappingFileLockException heldElsewhereInThisProcess) {
                return false;
            }
        }
    }

    private void requireUnchanged() throws IOException {
        BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
        if (!Objects.equals(now.fileKey(), opened.fileKey())
                || now.size() != opened.size()
                || !now.lastModifiedTime().equals(opened.lastModifiedTime())) {
            throw new MpqException(
                    Reason.CONFLICT, label, "the archive has changed since it was opened; open it and edit again");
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

package io.stormbridge.mpq.internal.edit;

import io.stormbridge.internal.AtomicFile;
import io.stormbridge.internal.OperatingSystem;
import io.stormbridge.internal.RegularFileCheck;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.EntryContent;
import io.stormbridge.mpq.internal.spi.WritingEngine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;

/**
 * Commits an edit to an existing file, and replaces the file only if it has not changed since it was opened. The check
 * and the replacement happen under a {@link CommitLock}. So when two editors work on one archive, the second to commit
 * gets a conflict and does not overwrite the first one's work.
 */
final class EditedFile implements CommitDestination {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration PAUSE = Duration.ofMillis(2);

    /** FAT keeps the times of files in steps of this length. */
    private static final Duration COARSEST_CLOCK = Duration.ofSeconds(2);

    private final Path file;
    private final String label;
    private final BasicFileAttributes opened;
    private final CommitLock lock;

    EditedFile(Path file, String label) throws IOException {
        this.label = label;
        opened = RegularFileCheck.inspect(file);
        this.file = file.toRealPath();
        lock = CommitLock.of(this.file);
    }

    EntryContent content() {
        return new FileContent(file, opened.size());
    }

    @Override
    public void write(WritingEngine engine, EditPlan plan) throws IOException {
        requireUnchanged();
        DraftFiles drafts = new DraftFiles(file);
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
            makeDistinct(draft.path());
            // Windows does not replace a file that is open, even in this process.
            Objects.requireNonNull(plan.original()).archive().close();
            replaceWith(draft);
            draft.syncFolder();
        }
        DraftFiles.delete(abandoned);
    }

    private void replaceWith(AtomicFile draft) throws IOException {
        CommitLock.Step replace = () -> {
            requireUnchanged();
            return draft.tryCommit();
        };
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!lock.tryWith(replace)) {
            if (System.nanoTime() - deadline > 0) {
                String cause = OperatingSystem.isWindowsFile(file)
                        ? "the archive is open elsewhere; close it there and edit again"
                        : "another program has locked the archive";
                throw new MpqException(Reason.CONFLICT, label, cause);
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    /** Windows tells Java no identity of a file, so there the next editor must see the change by the file's time. */
    private void makeDistinct(Path draft) throws IOException {
        FileTime old = opened.lastModifiedTime();
        if (opened.fileKey() == null && Files.getLastModifiedTime(draft).equals(old)) {
            Files.setLastModifiedTime(draft, FileTime.from(old.toInstant().plus(COARSEST_CLOCK)));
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
        lock.close();
    }
}

package io.stormbridge.mpq.internal.edit;

import io.stormbridge.internal.AtomicFile;
import io.stormbridge.internal.OperatingSystem;
import io.stormbridge.internal.RegularFileCheck;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.spi.ArchiveTail;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.WritingEngine;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * Commits an edit to an existing file, either by appending to the file or by replacing it. It does so only if the file
 * has not changed since it was opened. The check and the change happen under a {@link CommitLock}. So when two editors
 * work on one archive, the second to commit gets a conflict and does not overwrite the first one's work.
 *
 * <p>A replaced file has a new identity, and a file that was appended to has a new size. But an editor that opens the
 * file during an append already sees the final size, and perhaps the final time. So the header is compared as well.
 */
final class EditedFile implements CommitDestination {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration PAUSE = Duration.ofMillis(2);

    /** FAT keeps the times of files in steps of this length. */
    private static final Duration COARSEST_CLOCK = Duration.ofSeconds(2);

    /** The length of the longest header, that of format 4. */
    private static final int HEADER_BYTES = 208;

    private final Path file;
    private final String label;
    private final BasicFileAttributes opened;
    private final CommitLock lock;
    private long headerPosition;
    private byte[] header = {};

    EditedFile(Path file, String label) throws IOException {
        this.label = label;
        opened = RegularFileCheck.inspect(file);
        this.file = file.toRealPath();
        lock = CommitLock.of(this.file);
    }

    /** Opens the archive by the path that the caller gave, and notes its header. */
    EditPlan.Original open(Path given, MpqOptions options) throws MpqException {
        MpqArchive archive = Mpq.open(given, options);
        MpqInfo info = archive.info();
        try {
            headerPosition = info.headerOffset();
            header = readHeader();
        } catch (IOException e) {
            archive.close();
            throw SafeMessages.failure(label, e);
        }
        if (opened.size() >= ArchiveTail.MIN_ARCHIVE_BYTES && headerPosition + info.archiveSize() != opened.size()) {
            // Another editor may be appending, so the tables must be no older than the header that was just noted.
            archive.close();
            archive = Mpq.open(given, options);
        }
        return new EditPlan.Original(archive, new FileContent(file, opened.size()));
    }

    @Override
    public void write(WritingEngine engine, EditPlan plan) throws IOException {
        requireUnchanged();
        DraftFiles drafts = new DraftFiles(file);
        List<Path> abandoned = drafts.abandoned();
        try (AtomicFile draft = drafts.begin(plan)) {
            Optional<ArchiveTail> tail = writeDraft(engine, plan, draft);
            // Windows does not replace a file that is open, even in this process.
            Objects.requireNonNull(plan.original()).archive().close();
            if (tail.isPresent()) {
                whileUnchanged(() -> append(tail.get()));
            } else {
                makeDistinct(draft.path());
                whileUnchanged(draft::tryCommit);
                draft.syncFolder();
            }
        }
        DraftFiles.delete(abandoned);
    }

    /** Writes a tail and returns it, or else writes the whole new archive. */
    private Optional<ArchiveTail> writeDraft(WritingEngine engine, EditPlan plan, AtomicFile draft) throws IOException {
        try {
            Optional<ArchiveTail> tail = mayChangeInPlace() ? engine.writeTail(plan, draft.path()) : Optional.empty();
            if (tail.isEmpty()) {
                engine.write(plan, draft.path());
                draft.sync();
            }
            return tail;
        } catch (IOException e) {
            // Another editor's commit explains a failure better than its symptom does.
            requireUnchanged();
            throw e;
        }
    }

    /** Other hard links must keep the old content. Windows does not tell Java whether there are any. */
    private boolean mayChangeInPlace() throws IOException {
        return opened.size() >= ArchiveTail.MIN_ARCHIVE_BYTES
                && lock.archive().isPresent()
                && file.getFileSystem().equals(FileSystems.getDefault())
                && file.getFileSystem().supportedFileAttributeViews().contains("unix")
                && Files.getAttribute(file, "unix:nlink").equals(1);
    }

    private boolean append(ArchiveTail tail) throws IOException {
        // A hard link that was made during the commit is a change too.
        if (!mayChangeInPlace()) {
            throw conflict();
        }
        new TailAppender(lock.archive().orElseThrow(), opened.size(), header).append(tail, this::requireSameArchive);
        return true;
    }

    /** Takes the lock, checks for a conflict and runs the step. It keeps trying while the lock or the file is busy. */
    private void whileUnchanged(CommitLock.Step step) throws IOException {
        CommitLock.Step checked = () -> {
            requireUnchanged();
            return step.run();
        };
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!lock.tryWith(checked)) {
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
        if (!Files.getLastModifiedTime(file).equals(opened.lastModifiedTime())) {
            throw conflict();
        }
        requireSameArchive(opened.size());
    }

    private void requireSameArchive(long size) throws IOException {
        BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
        if (!Objects.equals(now.fileKey(), opened.fileKey())
                || now.size() != size
                || !Arrays.equals(readHeader(), header)) {
            throw conflict();
        }
    }

    /** Returns the bytes where the header lies, or zeros on Windows, where no edit changes a header in place. */
    private byte[] readHeader() throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate((int) Math.max(0, Math.min(HEADER_BYTES, opened.size() - headerPosition)));
        FileChannel archive = lock.archive().orElse(null);
        for (int count = 0; archive != null && count >= 0 && bytes.hasRemaining(); ) {
            count = archive.read(bytes, headerPosition + bytes.position());
        }
        return bytes.array();
    }

    private MpqException conflict() {
        return new MpqException(
                Reason.CONFLICT, label, "the archive has changed since it was opened; open it and edit again");
    }

    @Override
    public void close() {
        lock.close();
    }
}

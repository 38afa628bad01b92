package io.stormbridge.mpq.internal.edit;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.internal.spi.ArchiveTail;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;

/**
 * Commits an edit in place. It appends an {@link ArchiveTail}, forces it to disk, and only then overwrites the header.
 * The header lies within one disk sector, so that write happens completely or not at all. No other old byte changes,
 * so the file is the old archive until that write, and readers that are already open keep seeing the old archive.
 *
 * <p>The caller holds the {@link CommitLock}. Unix drops that lock when any thread of the process closes the same file,
 * so this class does not rely on the lock alone. Its first write gives the file its final size, which makes any other
 * editor append further on, and it checks for a conflict again before it switches the header.
 */
final class TailAppender {
    private static final int COPY_BYTES = 256 << 10;

    /** Fails if another editor has changed the archive, which should have this size. */
    interface ConflictCheck {
        void run(long size) throws IOException;
    }

    private final FileChannel archive;
    private final long oldSize;
    private final byte[] oldHeader;

    TailAppender(FileChannel archive, long oldSize, byte[] oldHeader) {
        this.archive = archive;
        this.oldSize = oldSize;
        this.oldHeader = oldHeader;
    }

    void append(ArchiveTail tail, ConflictCheck check) throws IOException {
        long newSize = oldSize + Files.size(tail.file());
        try (InputStream in = Files.newInputStream(tail.file())) {
            write(new byte[1], 1, newSize - 1);
            copy(in);
            archive.force(true);
            check.run(newSize);
        } catch (IOException | RuntimeException e) {
            removeTail(newSize, e);
            throw e;
        }
        try {
            writeHeader(tail.header(), tail);
        } catch (IOException e) {
            // The tail stays, because a reader may have seen the new header.
            restoreHeader(tail, e);
            throw e;
        }
    }

    private void copy(InputStream tail) throws IOException {
        byte[] buffer = new byte[COPY_BYTES];
        long position = oldSize;
        for (int count; (count = tail.read(buffer)) > 0; position += count) {
            write(buffer, count, position);
        }
    }

    private void writeHeader(byte[] header, ArchiveTail tail) throws IOException {
        write(header, tail.header().length, tail.headerPosition());
        archive.force(true);
    }

    /** Gives the room back, unless another editor has appended after it. If that fails, the tail is unused space. */
    private void removeTail(long newSize, Exception failure) {
        try {
            if (archive.size() == newSize) {
                archive.truncate(oldSize);
            }
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }

    private void restoreHeader(ArchiveTail tail, IOException failure) throws IOException {
        try {
            writeHeader(oldHeader, tail);
        } catch (IOException e) {
            failure.addSuppressed(e);
            throw new IOException(
                    SafeMessages.cause(failure) + "; the archive is whole, but may or may not hold the edit", failure);
        }
    }

    private void write(byte[] bytes, int length, long position) throws IOException {
        for (ByteBuffer rest = ByteBuffer.wrap(bytes, 0, length); rest.hasRemaining(); ) {
            archive.write(rest, position + rest.position());
        }
    }
}

package io.stormbridge.mpq.internal.engine.read;

import static io.stormbridge.internal.LittleEndian.u8;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;

/**
 * An input stream over an entry's content. It unpacks a few sectors at a time, so a large entry is not held in memory
 * unless it is stored in one piece.
 */
final class EntryStream extends InputStream {
    private final ArchiveSource source;
    private final EntrySectorReader entry;
    private final int memoryLimit;
    private long remaining;
    private int nextSector;
    private byte[] buffer = {};
    /** The length of the sectors in the buffer. It passes the buffer's end where they are padded with zeros. */
    private long chunkSize;

    private long chunkPosition;
    private boolean closed;

    EntryStream(ArchiveSource source, EntrySectorReader entry, long length, int memoryLimit) {
        this.source = source;
        this.entry = entry;
        this.remaining = length;
        this.memoryLimit = memoryLimit;
    }

    @Override
    public int read() throws MpqException {
        if (!fill()) {
            return -1;
        }
        remaining--;
        long at = chunkPosition++;
        return at < buffer.length ? u8(buffer, (int) at) : 0;
    }

    @Override
    public int read(byte[] into, int at, int length) throws MpqException {
        Objects.checkFromIndexSize(at, length, into.length);
        if (length == 0) {
            ensureOpen();
            return 0;
        }
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, available());
        if (chunkPosition < buffer.length) {
            count = Math.min(count, buffer.length - (int) chunkPosition);
            System.arraycopy(buffer, (int) chunkPosition, into, at, count);
        } else {
            Arrays.fill(into, at, at + count, (byte) 0);
        }
        chunkPosition += count;
        remaining -= count;
        return count;
    }

    @Override
    public int available() {
        ensureOpen();
        return (int) Math.min(Math.min(remaining, chunkSize - chunkPosition), Integer.MAX_VALUE);
    }

    private boolean fill() throws MpqException {
        if (available() > 0 || remaining == 0) {
            return remaining > 0;
        }
        int end = nextSector + 1;
        if (entry.sectorSize() > EntrySectorReader.BATCH_BYTES) {
            buffer = entry.readLarge(nextSector, memoryLimit);
        } else {
            end = (int) Math.min(entry.sectors(), nextSector + EntrySectorReader.BATCH_BYTES / entry.sectorSize());
            if (buffer.length == 0) {
                buffer = new byte[(int) entry.size(nextSector, end)];
            }
            entry.read(nextSector, end, buffer);
        }
        chunkSize = entry.size(nextSector, end);
        chunkPosition = 0;
        nextSector = end;
        return true;
    }

    private void ensureOpen() {
        source.ensureOpen();
        if (closed) {
            throw new IllegalStateException(
                    SafeMessages.line(source.label(), "the stream of " + entry.name() + " is closed"));
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}

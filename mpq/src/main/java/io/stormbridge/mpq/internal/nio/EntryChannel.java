package io.stormbridge.mpq.internal.nio;

import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystem;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A read-only channel that can seek within an entry. While reading moves forward, it streams the entry. After a seek
 * backward it loads a small entry into memory, and streams a large entry again from its start.
 */
final class EntryChannel implements SeekableByteChannel {
    private static final int KEPT_BYTES = 32 << 20;
    private static final int PIECE_BYTES = 64 << 10;

    private final FileSystem system;
    private final MpqArchive archive;
    private final MpqEntry entry;
    private final boolean small;
    private final byte[] piece;
    private final ReentrantLock turn = new ReentrantLock();
    private InputStream stream;
    private long streamPosition;
    private byte @Nullable [] content;
    private volatile long position;
    private volatile boolean closed;

    EntryChannel(FileSystem system, MpqArchive archive, MpqEntry entry, int memoryLimit) throws IOException {
        this.system = system;
        this.archive = archive;
        this.entry = entry;
        small = entry.size() <= Math.min(KEPT_BYTES, memoryLimit);
        piece = new byte[(int) Math.min(entry.size(), PIECE_BYTES)];
        stream = archive.newInputStream(entry);
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        turn.lock();
        try {
            long from = position();
            if (from >= entry.size()) {
                return -1;
            }
            if (content == null && from < streamPosition) {
                rewind();
            }
            int count = (int) Math.min(into.remaining(), entry.size() - from);
            if (content != null) {
                into.put(content, (int) from, count);
            } else {
                count = stream(from, into, count);
            }
            position = from + count;
            return count;
        } finally {
            turn.unlock();
        }
    }

    private void rewind() throws IOException {
        stream.close();
        if (small) {
            content = archive.read(entry);
        } else {
            stream = archive.newInputStream(entry);
            streamPosition = 0;
        }
    }

    private int stream(long from, ByteBuffer into, int wanted) throws IOException {
        long gap = from - streamPosition;
        // A failure leaves the stream at an unknown place, so the next read must start again.
        streamPosition = Long.MAX_VALUE;
        stream.skipNBytes(gap);
        int count = stream.readNBytes(piece, 0, Math.min(wanted, piece.length));
        streamPosition = from + count;
        into.put(piece, 0, count);
        return count;
    }

    @Override
    public long position() throws IOException {
        ensureOpen();
        return position;
    }

    @Override
    public SeekableByteChannel position(long wanted) throws IOException {
        ensureOpen();
        if (wanted < 0) {
            throw new IllegalArgumentException("a position cannot be negative");
        }
        position = wanted;
        return this;
    }

    @Override
    public long size() throws IOException {
        ensureOpen();
        return entry.size();
    }

    @Override
    public int write(ByteBuffer from) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    private void ensureOpen() throws ClosedChannelException {
        if (!isOpen()) {
            throw new ClosedChannelException();
        }
    }

    @Override
    public boolean isOpen() {
        return !closed && system.isOpen();
    }

    @Override
    public void close() throws IOException {
        turn.lock();
        try {
            closed = true;
            content = null;
            stream.close();
        } finally {
            turn.unlock();
        }
    }
}

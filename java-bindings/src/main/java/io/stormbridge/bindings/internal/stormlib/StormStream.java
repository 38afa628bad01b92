package io.stormbridge.bindings.internal.stormlib;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An input stream over an entry that StormLib reads. It holds {@link StormLock} only while it fetches the next piece,
 * so a slow reader does not block other threads.
 */
final class StormStream extends InputStream {
    private static final int PIECE_BYTES = 64 << 10;

    private final StormArchive archive;
    private final StormArchiveHandle handle;
    private final StormFileHandle file;
    private final byte[] piece;
    private long unread;
    private int position;
    private int limit;
    private @Nullable MpqException failure;

    StormStream(StormArchive archive, StormArchiveHandle handle, StormFileHandle file, long size) {
        this.archive = archive;
        this.handle = handle;
        this.file = file;
        piece = new byte[(int) Math.min(size, PIECE_BYTES)];
        unread = size;
    }

    @Override
    public int read() throws MpqException {
        return fill() ? piece[position++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws MpqException {
        Objects.checkFromIndexSize(offset, length, into.length);
        if (length == 0) {
            handle.ensureOpen();
            return 0;
        }
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, limit - position);
        System.arraycopy(piece, position, into, offset, count);
        position += count;
        return count;
    }

    @Override
    public int available() {
        handle.ensureOpen();
        return limit - position;
    }

    private boolean fill() throws MpqException {
        handle.ensureOpen();
        if (failure != null) {
            throw failure;
        }
        if (position == limit && unread > 0) {
            try {
                limit = archive.locked(this::readPiece);
            } catch (MpqException e) {
                // StormLib's position is now unknown, so reading on could give wrong bytes.
                failure = e;
                throw e;
            }
            position = 0;
            unread -= limit;
        }
        return position < limit;
    }

    private int readPiece() throws MpqException {
        int count = (int) Math.min(unread, piece.length);
        file.read(piece, 0, count);
        return count;
    }

    @Override
    public void close() {
        failure = handle.failure(Reason.IO, "the stream of " + file.name + " is closed");
        StormLock.run(file::close);
    }
}

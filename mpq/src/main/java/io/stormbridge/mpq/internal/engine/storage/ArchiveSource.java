package io.stormbridge.mpq.internal.engine.storage;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/**
 * Gives the engine the bytes of the file that holds an archive. It checks every read against the file's size, and
 * creates exceptions that name the file. A small file is read into memory at once, and a larger one is read on demand
 * from an {@link ArchiveStorage}.
 */
public final class ArchiveSource {
    /** Up to this size one read of everything costs less than a read for each table and entry. */
    private static final int SMALL_FILE_BYTES = 64 << 10;
    /** The JDK copies each read through a native buffer of the same size, which the thread then keeps. */
    private static final int MAX_READ_BYTES = 256 << 10;

    private static final int MAX_ARRAY_BYTES = Integer.MAX_VALUE - 8;
    private static final byte[] NOTHING = {};

    private final String label;
    private final long size;
    private final byte[] content;
    private final @Nullable ArchiveStorage storage;
    private volatile boolean closed;

    private ArchiveSource(String label, long size, byte[] content, @Nullable ArchiveStorage storage) {
        this.label = label;
        this.size = size;
        this.content = content;
        this.storage = storage;
    }

    public static ArchiveSource of(String label, byte[] content) {
        return new ArchiveSource(label, content.length, content, null);
    }

    /** Takes over the storage, also when it fails. */
    public static ArchiveSource of(String label, ArchiveStorage storage) throws IOException {
        boolean kept = false;
        try {
            ArchiveSource source = new ArchiveSource(label, storage.size(), NOTHING, storage);
            kept = source.size > SMALL_FILE_BYTES;
            return kept ? source : of(label, source.read(0, source.size, "the file"));
        } finally {
            if (!kept) {
                storage.close();
            }
        }
    }

    public String label() {
        return label;
    }

    public long size() {
        return size;
    }

    /** Tells whether a range lies inside the file. Numbers of 2^63 and more, which are negative here, never do. */
    public boolean holds(long position, long length) {
        return position >= 0 && length >= 0 && length <= size - position;
    }

    /** Fails unless the range lies inside the file; {@code what} names it in the message. */
    public void require(long position, long length, String what) throws MpqException {
        if (length != 0 && !holds(position, length)) {
            throw corrupt(what + " runs past the end of the file");
        }
    }

    public byte[] read(long position, long length, String what) throws MpqException {
        require(position, length, what);
        byte[] bytes = allocate(length, what);
        read(position, bytes, 0, bytes.length, what);
        return bytes;
    }

    /** Reads {@code length} bytes, with zeros for those that the file lacks. */
    public byte[] readPadded(long position, int length) throws MpqException {
        byte[] bytes = new byte[length];
        read(position, bytes, 0, (int) Math.max(0, Math.min(length, size - position)), "the file");
        return bytes;
    }

    public void read(long position, byte[] into, int at, int length, String what) throws MpqException {
        ensureOpen();
        require(position, length, what);
        if (storage != null) {
            readStored(storage, position, into, at, length);
        } else if (length > 0) {
            System.arraycopy(content, (int) position, into, at, length);
        }
    }

    /** Feeds a range of the file to a digest. */
    public void digest(long position, long length, MessageDigest digest) throws MpqException {
        require(position, length, "the archive");
        byte[] piece = new byte[(int) Math.min(length, MAX_READ_BYTES)];
        for (long done = 0; done < length; done += piece.length) {
            int count = (int) Math.min(length - done, piece.length);
            read(position + done, piece, 0, count, "the archive");
            digest.update(piece, 0, count);
        }
    }

    private void readStored(ArchiveStorage from, long position, byte[] into, int at, int length) throws MpqException {
        for (int done = 0; done < length; ) {
            int count;
            try {
                int wanted = Math.min(length - done, MAX_READ_BYTES);
                count = from.read(ByteBuffer.wrap(into, at + done, wanted), position + done);
            } catch (IOException e) {
                ensureOpen();
                throw new MpqException(Reason.IO, label, SafeMessages.cause(e), e);
            }
            if (count <= 0) {
                throw failure(Reason.CORRUPT, "the file was cut short while it was open");
            }
            done += count;
        }
    }

    /** Makes an array, or reports that the heap has no room for it. */
    public byte[] allocate(long length, String what) throws MpqException {
        if (length > MAX_ARRAY_BYTES) {
            throw outOfMemory(what);
        }
        try {
            return new byte[(int) length];
        } catch (OutOfMemoryError e) {
            throw outOfMemory(what);
        }
    }

    private MpqException outOfMemory(String what) {
        return failure(Reason.LIMIT_EXCEEDED, what + " does not fit in memory; stream it or give Java a larger heap");
    }

    public MpqException corrupt(String detail) {
        return failure(Reason.CORRUPT, detail);
    }

    public MpqException failure(Reason reason, String detail) {
        return new MpqException(reason, label, detail);
    }

    public void ensureOpen() {
        if (closed) {
            throw new IllegalStateException(SafeMessages.line(label, "the archive is closed"));
        }
    }

    public void close() {
        closed = true;
        if (storage != null) {
            try {
                storage.close();
            } catch (IOException ignored) {
                // Nothing was written, so nothing can be lost.
            }
        }
    }
}

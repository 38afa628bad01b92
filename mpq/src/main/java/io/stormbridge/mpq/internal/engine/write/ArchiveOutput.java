package io.stormbridge.mpq.internal.engine.write;

import static java.util.Objects.requireNonNull;

import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import io.stormbridge.mpq.internal.engine.storage.ArchiveStorage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The file or growing array that an archive is written to. Appended bytes are buffered. Bytes that are already written
 * can be read back and overwritten, which the writer needs for sector tables, the header and the signature.
 *
 * <p>The output can also continue an original file. Positions then count from the start of that file, and the channel
 * receives only the bytes after its end. The original is not changed: its new header is kept in memory.
 */
public final class ArchiveOutput implements ArchiveStorage {
    private static final int FIRST_BYTES = 32 << 10;
    private static final int BUFFER_BYTES = 1 << 20;
    private static final int MAX_ARRAY_BYTES = Integer.MAX_VALUE - 8;

    private final @Nullable FileChannel channel;
    private final @Nullable ArchiveSource original;

    /** The position of the channel's first byte. */
    private final long start;

    private byte[] header = {};
    private long headerPosition;
    private byte[] buffer = new byte[FIRST_BYTES];
    private int filled;
    private long flushed;

    /** Writes to the channel, or keeps everything in memory if there is none. */
    public ArchiveOutput(@Nullable FileChannel channel) {
        this(channel, null);
    }

    /** Continues an original file, if one is given. */
    ArchiveOutput(@Nullable FileChannel channel, @Nullable ArchiveSource original) {
        this.channel = channel;
        this.original = original;
        start = original == null ? 0 : original.size();
        flushed = start;
    }

    @Override
    public long size() {
        return flushed + filled;
    }

    void append(byte[] bytes) throws IOException {
        append(bytes, bytes.length);
    }

    void append(byte[] bytes, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = room(length - done);
            System.arraycopy(bytes, done, buffer, filled, count);
            filled += count;
            done += count;
        }
    }

    void appendZeros(long length) throws IOException {
        for (long left = length; left > 0; ) {
            int count = room(left);
            Arrays.fill(buffer, filled, filled + count, (byte) 0);
            filled += count;
            left -= count;
        }
    }

    /** Makes room for some of the bytes, and returns for how many. */
    private int room(long wanted) throws IOException {
        if (filled == buffer.length) {
            if (channel != null && filled >= BUFFER_BYTES) {
                flush();
            } else if (filled == MAX_ARRAY_BYTES) {
                throw new IOException("an archive over 2 GiB must be written to a file");
            } else {
                buffer = Arrays.copyOf(buffer, (int) Math.min(MAX_ARRAY_BYTES, 2L * filled));
            }
        }
        return (int) Math.min(wanted, buffer.length - filled);
    }

    void overwrite(long position, byte[] bytes) throws IOException {
        int early = flushedPart(position, bytes.length);
        write(ByteBuffer.wrap(bytes, 0, early), position);
        if (early < bytes.length) {
            System.arraycopy(bytes, early, buffer, (int) (position + early - flushed), bytes.length - early);
        }
    }

    void writeHeader(long position, byte[] bytes) throws IOException {
        header = bytes;
        headerPosition = position;
        if (original == null) {
            overwrite(position, bytes);
        }
    }

    byte[] header() {
        return header;
    }

    byte[] read(long position, int length) throws IOException {
        byte[] bytes = new byte[length];
        int old = (int) Math.max(0, Math.min(length, start - position));
        if (old > 0) {
            readOriginal(position, bytes, old);
        }
        int early = flushedPart(position, length);
        for (ByteBuffer into = ByteBuffer.wrap(bytes, old, early - old); into.hasRemaining(); ) {
            if (requireNonNull(channel).read(into, position - start + into.position()) < 0) {
                throw new IOException("the temporary file was cut short");
            }
        }
        if (early < length) {
            System.arraycopy(buffer, (int) (position + early - flushed), bytes, early, length - early);
        }
        return bytes;
    }

    /** Reads the original as it will be once it has the new header. */
    private void readOriginal(long position, byte[] into, int length) throws IOException {
        requireNonNull(original).read(position, into, 0, length, "the archive");
        long from = Math.max(position, headerPosition);
        long to = Math.min(position + length, headerPosition + header.length);
        if (from < to) {
            System.arraycopy(header, (int) (from - headerPosition), into, (int) (from - position), (int) (to - from));
        }
    }

    @Override
    public int read(ByteBuffer into, long position) throws IOException {
        int length = (int) Math.min(into.remaining(), size() - position);
        into.put(read(position, length));
        return length;
    }

    /** Does nothing: the channel belongs to the caller. */
    @Override
    public void close() {}

    private int flushedPart(long position, int length) {
        return (int) Math.max(0, Math.min(length, flushed - position));
    }

    public void flush() throws IOException {
        write(ByteBuffer.wrap(buffer, 0, filled), flushed);
        flushed += filled;
        filled = 0;
    }

    private void write(ByteBuffer bytes, long position) throws IOException {
        while (bytes.hasRemaining()) {
            requireNonNull(channel).write(bytes, position - start + bytes.position());
        }
    }

    /** Hands over an archive that was kept in memory. */
    public void writeTo(OutputStream out) throws IOException {
        out.write(buffer, 0, filled);
    }
}

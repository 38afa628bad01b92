package io.stormbridge.spark;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.apache.hadoop.fs.FSDataInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Presents a Hadoop stream as the read-only channel that the parsers take. It remembers any failure of the file system,
 * so that the task can fail and be retried instead of recording a good file as damaged.
 */
final class HadoopChannel implements SeekableByteChannel {
    private final FSDataInputStream in;
    private final long size;
    private long position;
    private boolean open = true;
    private @Nullable IOException failure;

    HadoopChannel(FSDataInputStream in, long size) {
        this.in = in;
        this.size = size;
    }

    /** Throws what a read has thrown, even if a parser has since made an error record of it. */
    void rethrow() throws IOException {
        if (failure != null) {
            throw failure;
        }
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        if (position >= size) {
            return -1;
        }
        byte[] block = new byte[(int) Math.min(target.remaining(), size - position)];
        try {
            if (in.getPos() != position) {
                in.seek(position);
            }
            in.readFully(block);
        } catch (IOException e) {
            failure = e;
            throw e;
        } catch (RuntimeException e) {
            // Object stores let their client's unchecked exceptions through.
            failure = new IOException(e);
            throw failure;
        }
        target.put(block);
        position += block.length;
        return block.length;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public HadoopChannel position(long position) {
        this.position = position;
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int write(ByteBuffer source) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void close() throws IOException {
        open = false;
        in.close();
    }
}

package io.stormbridge.mpq.internal.engine.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Reads an archive's bytes from a channel. A {@link FileChannel} can be read at any position by many threads at once.
 * Any other channel has to seek first, so its readers take turns under a lock.
 */
public final class ChannelStorage implements ArchiveStorage {
    private final SeekableByteChannel channel;
    private final boolean owned;
    private final ReentrantLock turn = new ReentrantLock();

    public ChannelStorage(SeekableByteChannel channel, boolean owned) {
        this.channel = channel;
        this.owned = owned;
    }

    @Override
    public long size() throws IOException {
        return withoutPendingInterrupt(channel::size);
    }

    @Override
    public int read(ByteBuffer into, long position) throws IOException {
        return (int) withoutPendingInterrupt(
                () -> channel instanceof FileChannel file ? file.read(into, position) : seekAndRead(into, position));
    }

    private interface Call {
        long run() throws IOException;
    }

    /** A pending interrupt would close the channel for every reader. */
    private static long withoutPendingInterrupt(Call call) throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            return call.run();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private int seekAndRead(ByteBuffer into, long position) throws IOException {
        turn.lock();
        try {
            return channel.position(position).read(into);
        } finally {
            turn.unlock();
        }
    }

    @Override
    public void close() throws IOException {
        if (owned) {
            channel.close();
        }
    }
}

package io.stormbridge.report.internal.pack;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** A read-only view of a channel that counts the bytes read and the seeks. Closing it leaves the channel open. */
final class WatchedChannel implements SeekableByteChannel {
    private final SeekableByteChannel channel;
    private long bytesRead;
    private long seeks;

    WatchedChannel(SeekableByteChannel channel) {
        this.channel = channel;
    }

    long bytesRead() {
        return bytesRead;
    }

    long seeks() {
        return seeks;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        int count = channel.read(target);
        bytesRead += Math.max(count, 0);
        return count;
    }

    @Override
    public long position() throws IOException {
        return channel.position();
    }

    @Override
    public WatchedChannel position(long position) throws IOException {
        seeks++;
        channel.position(position);
        return this;
    }

    @Override
    public long size() throws IOException {
        return channel.size();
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
        return channel.isOpen();
    }

    @Override
    public void close() {}
}

package io.stormbridge.mpq.internal.edit;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A file in memory that takes only a few bytes in each write, fails the chosen steps, and records every state. */
final class FaultyChannel extends FileChannel {
    private static final int MAX_WRITE_BYTES = 512;

    /** What a killed process could leave: the content after each step. */
    final List<byte[]> states = new ArrayList<>();

    /** What a power cut could leave at worst: the content at the last force, with only one later write. */
    final List<byte[]> statesAfterPowerCut = new ArrayList<>();

    byte[] content;
    byte[] forced;
    int steps;
    private final IntPredicate failing;

    FaultyChannel(byte[] content, IntPredicate failing) {
        this.content = content;
        this.forced = content;
        this.failing = failing;
    }

    private void step() throws IOException {
        if (failing.test(steps++)) {
            throw new IOException("No space left on device");
        }
    }

    @Override
    public int write(ByteBuffer source, long position) throws IOException {
        step();
        byte[] part = new byte[Math.min(MAX_WRITE_BYTES, source.remaining())];
        source.get(part);
        content = overwritten(content, part, (int) position);
        states.add(content);
        statesAfterPowerCut.add(overwritten(forced, part, (int) position));
        return part.length;
    }

    private static byte[] overwritten(byte[] old, byte[] part, int position) {
        byte[] result = Arrays.copyOf(old, Math.max(old.length, position + part.length));
        System.arraycopy(part, 0, result, position, part.length);
        return result;
    }

    @Override
    public void force(boolean metaData) throws IOException {
        step();
        forced = content;
    }

    @Override
    public FileChannel truncate(long size) throws IOException {
        step();
        content = Arrays.copyOf(content, (int) size);
        return this;
    }

    @Override
    public long size() {
        return content.length;
    }

    @Override
    protected void implCloseChannel() {}

    @Override
    public int write(ByteBuffer source) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long write(ByteBuffer[] sources, int offset, int length) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int read(ByteBuffer into) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int read(ByteBuffer into, long position) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long read(ByteBuffer[] into, int offset, int length) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long position() {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileChannel position(long position) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long transferTo(long position, long count, WritableByteChannel target) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long transferFrom(ReadableByteChannel source, long position, long count) {
        throw new UnsupportedOperationException();
    }

    @Override
    public MappedByteBuffer map(MapMode mode, long position, long size) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileLock lock(long position, long size, boolean shared) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileLock tryLock(long position, long size, boolean shared) {
        throw new UnsupportedOperationException();
    }
}

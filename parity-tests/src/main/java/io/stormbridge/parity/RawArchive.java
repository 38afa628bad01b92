package io.stormbridge.parity;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.internal.io.Messages;
import io.stormbridge.mpq.internal.io.RegularFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The stored bytes of an input, for facts that the harness takes from neither engine. */
final class RawArchive implements Closeable {
    private final @Nullable FileChannel channel;
    private final byte[] bytes;
    private final long size;

    private RawArchive(@Nullable FileChannel channel, byte[] bytes, long size) {
        this.channel = channel;
        this.bytes = bytes;
        this.size = size;
    }

    /** Two engines that both fail to find a file must not pass for two that agree. */
    static RawArchive of(Input input) throws MpqException {
        Path file = input.file();
        byte[] bytes = input.bytes().array();
        if (file == null) {
            return new RawArchive(null, bytes, bytes.length);
        }
        try {
            long size = RegularFile.inspect(file).size();
            return new RawArchive(FileChannel.open(file), bytes, size);
        } catch (IOException e) {
            throw new MpqException(MpqException.Reason.IO, input.label(), Messages.cause(e), e);
        }
    }

    long size() {
        return size;
    }

    /** Returns {@code length} bytes, with zeros for those that lie outside the file. */
    byte[] read(long position, int length) throws IOException {
        if (position < 0 || position >= size) {
            return new byte[length];
        }
        if (channel == null) {
            return Arrays.copyOfRange(bytes, (int) position, (int) position + length);
        }
        ByteBuffer buffer = ByteBuffer.allocate(length);
        int count = 0;
        while (buffer.hasRemaining() && count >= 0) {
            count = channel.read(buffer, position + buffer.position());
        }
        return buffer.array();
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
    }
}

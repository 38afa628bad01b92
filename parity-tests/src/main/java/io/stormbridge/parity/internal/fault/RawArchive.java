package io.stormbridge.parity.internal.fault;

import io.stormbridge.internal.RegularFileCheck;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.parity.internal.worker.ArchiveInput;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads an archive's bytes directly, so that the evidence for a known fault does not depend on either engine. */
public final class RawArchive implements Closeable {
    private final @Nullable FileChannel channel;
    private final byte[] bytes;
    private final long size;

    private RawArchive(@Nullable FileChannel channel, byte[] bytes, long size) {
        this.channel = channel;
        this.bytes = bytes;
        this.size = size;
    }

    /**
     * Opens the input, and throws if its file cannot be read. Otherwise two engines that both fail to find the file
     * would seem to agree.
     */
    public static RawArchive of(ArchiveInput input) throws MpqException {
        Path file = input.file();
        byte[] bytes = input.bytes().array();
        if (file == null) {
            return new RawArchive(null, bytes, bytes.length);
        }
        try {
            long size = RegularFileCheck.inspect(file).size();
            return new RawArchive(FileChannel.open(file), bytes, size);
        } catch (IOException e) {
            throw new MpqException(MpqException.Reason.IO, input.label(), SafeMessages.cause(e), e);
        }
    }

    public long size() {
        return size;
    }

    /** Returns {@code length} bytes, with zeros for those that lie outside the file. */
    public byte[] read(long position, int length) throws IOException {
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

package io.stormbridge.mpq.internal.edit;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.internal.spi.EntryContent;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Content that is read from a file during a commit. If the file's size has changed since it was added, reading fails,
 * so that a partial file is never stored.
 */
public record FileContent(Path file, long size) implements EntryContent {
    /** The JDK copies each read through a native buffer of the same size, which the thread then keeps. */
    private static final int MAX_READ_BYTES = 1 << 20;

    @Override
    public Reader open() throws MpqException {
        try {
            return new Pass(Files.newInputStream(file));
        } catch (IOException e) {
            throw SafeMessages.failure(file.toString(), e);
        }
    }

    private final class Pass implements Reader {
        private final InputStream in;
        private long left = size;

        Pass(InputStream in) {
            this.in = in;
        }

        @Override
        public byte[] next(int length) throws MpqException {
            byte[] part = new byte[length];
            try {
                boolean whole = true;
                for (long at = 0; at < length && whole; at += MAX_READ_BYTES) {
                    int wanted = (int) Math.min(MAX_READ_BYTES, length - at);
                    whole = in.readNBytes(part, (int) at, wanted) == wanted;
                }
                left -= length;
                if (!whole || (left == 0 && in.read() >= 0)) {
                    throw new IOException("the file changed its size while it was being stored");
                }
                return part;
            } catch (IOException e) {
                throw SafeMessages.failure(file.toString(), e);
            }
        }

        @Override
        public void close() {
            try {
                in.close();
            } catch (IOException ignored) {
                // Nothing was written, so nothing can be lost.
            }
        }
    }
}

package io.stormbridge.mpq.internal.spi;

import io.stormbridge.mpq.MpqException;
import java.nio.ByteBuffer;

/**
 * The content of a new entry, or the bytes of the archive that is being edited. Its length is known in advance, and its
 * bytes are read during the commit.
 */
public interface EntryContent {
    long size();

    /** Opens the bytes. A failure to read them is an {@link MpqException} that names where they come from. */
    Reader open() throws MpqException;

    /** One pass over the content. */
    interface Reader extends AutoCloseable {
        /** Returns exactly this many of the next bytes, in an array that the caller may change. */
        byte[] next(int length) throws MpqException;

        @Override
        default void close() {}
    }

    static EntryContent of(byte[] bytes) {
        return new EntryContent() {
            @Override
            public long size() {
                return bytes.length;
            }

            @Override
            public Reader open() {
                ByteBuffer rest = ByteBuffer.wrap(bytes);
                return length -> {
                    byte[] part = new byte[length];
                    rest.get(part);
                    return part;
                };
            }
        };
    }
}

package io.stormbridge.mpq.internal.spi;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;

/** Checks that an entry fits the buffer that a caller has given for it, with the same message on every engine. */
public final class CallerBuffer {
    private CallerBuffer() {}

    /** Returns the entry's size if the buffer can hold that many bytes. The label names the archive. */
    public static int requireRoom(String label, String name, long size, byte[] buffer) throws MpqException {
        if (size > buffer.length) {
            throw new MpqException(
                    Reason.LIMIT_EXCEEDED,
                    label,
                    name + " claims " + size + " bytes, and the buffer holds only " + buffer.length);
        }
        return (int) size;
    }

    /** Copies content that is already in memory to the start of the buffer, and returns its length. */
    public static int copy(String label, String name, byte[] content, byte[] buffer) throws MpqException {
        System.arraycopy(content, 0, buffer, 0, requireRoom(label, name, content.length, buffer));
        return content.length;
    }
}

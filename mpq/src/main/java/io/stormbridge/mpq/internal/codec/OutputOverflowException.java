package io.stormbridge.mpq.internal.codec;

import java.util.zip.DataFormatException;

/** The data goes on after the buffer is full. It may be sound, if the buffer was smaller than its true size. */
public final class OutputOverflowException extends DataFormatException {
    private static final long serialVersionUID = 1L;

    OutputOverflowException(String format) {
        super(format + " data is damaged: it is too long");
    }
}

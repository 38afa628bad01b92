package io.stormbridge.mpq.internal.codec;

import java.util.zip.DataFormatException;

/**
 * Thrown when compressed data goes on after the output buffer is full. The data is not necessarily damaged: a caller
 * that chose a small buffer on purpose can try again with a larger one.
 */
public final class OutputOverflowException extends DataFormatException {
    private static final long serialVersionUID = 1L;

    OutputOverflowException(String format) {
        super(format + " data is damaged: it is too long");
    }
}

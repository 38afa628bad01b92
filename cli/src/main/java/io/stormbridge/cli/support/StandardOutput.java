package io.stormbridge.cli.support;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/**
 * Wraps standard output so that a failed write, as to a closed pipe, throws an unchecked exception. That ends the whole
 * command, whereas an {@link IOException} would be blamed on the input being read.
 */
final class StandardOutput extends OutputStream {
    private final OutputStream out;

    StandardOutput(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw new Failure(e);
        }
    }

    static final class Failure extends UncheckedIOException {
        private static final long serialVersionUID = 1L;

        Failure(IOException cause) {
            super("standard output: " + cause.getMessage(), cause);
        }

        boolean isClosedPipe() {
            return String.valueOf(getMessage()).contains("pipe");
        }
    }
}

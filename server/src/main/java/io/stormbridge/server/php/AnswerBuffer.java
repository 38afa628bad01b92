package io.stormbridge.server.php;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.internal.Cancellation;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;

/**
 * Collects an answer, and fails once it is larger than {@link ReadOptions#maxUnpackedBytes}. A few packed kilobytes of
 * commands can stand for gigabytes of text.
 */
final class AnswerBuffer extends OutputStream {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(4096);
    private final ReadOptions options;

    AnswerBuffer(ReadOptions options) {
        this.options = options;
    }

    @Override
    public void write(int value) throws BroodWarException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] more, int offset, int length) throws BroodWarException {
        Cancellation.check();
        if (length > options.maxUnpackedBytes() - bytes.size()) {
            throw new BroodWarException(
                    BroodWarException.Reason.LIMIT_EXCEEDED,
                    InputBytes.label(options),
                    "the answer is larger than the limit of " + options.maxUnpackedBytes()
                            + " bytes (maxUnpackedBytes)");
        }
        bytes.write(more, offset, length);
    }

    byte[] toByteArray() {
        return bytes.toByteArray();
    }
}

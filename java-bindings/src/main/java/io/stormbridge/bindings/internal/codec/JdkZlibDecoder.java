package io.stormbridge.bindings.internal.codec;

import io.stormbridge.internal.ObjectPool;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Decodes zlib streams with the JDK's {@link Inflater}, at the start of a process. It runs at full speed from its first
 * call. {@link MpqZlibDecoder} is faster once Java has compiled it, but that takes more time than it saves on the first
 * hundred replays.
 */
final class JdkZlibDecoder extends ZlibDecoder {
    private final ObjectPool<Inflater> inflaters = new ObjectPool<>(Inflater::new, Inflater::end);

    @Override
    int decompress(byte[] in, int inOffset, int inLength, byte[] out, int outOffset, int outLength)
            throws DataFormatException {
        Inflater inflater = inflaters.take();
        try {
            inflater.setInput(in, inOffset, inLength);
            int written = fill(inflater, out, outOffset, outLength);
            if (inflater.finished()) {
                return written;
            }
            // With the output exactly full, zlib may not have reached the stream's end yet.
            if (fill(inflater, new byte[1], 0, 1) > 0) {
                throw new DataFormatException(TOO_LONG);
            }
            if (!inflater.finished()) {
                throw new DataFormatException(DAMAGED);
            }
            return written;
        } finally {
            inflater.reset();
            inflaters.give(inflater);
        }
    }

    private static int fill(Inflater inflater, byte[] out, int offset, int length) throws DataFormatException {
        try {
            return inflater.inflate(out, offset, length);
        } catch (DataFormatException e) {
            DataFormatException damaged = new DataFormatException(DAMAGED);
            damaged.initCause(e);
            throw damaged;
        }
    }
}

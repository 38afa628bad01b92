package io.stormbridge.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a stream of unknown length into an array, up to a limit. It reads in chunks and stops as soon as the limit is
 * passed, so an endless stream cannot fill the heap.
 */
public final class BoundedRead {
    /** Small enough for the collector to move. */
    private static final int CHUNK_BYTES = 1 << 18;

    private BoundedRead() {}

    /** Returns the rest of the stream, or null if that is more than {@code limit} bytes. */
    public static byte @Nullable [] of(InputStream in, int limit) throws IOException {
        List<byte[]> chunks = new ArrayList<>();
        long size = 0;
        byte[] chunk;
        do {
            chunk = in.readNBytes((int) Math.min(CHUNK_BYTES, limit - size + 1));
            size += chunk.length;
            if (size > limit) {
                return null;
            }
            chunks.add(chunk);
        } while (chunk.length == CHUNK_BYTES);
        if (chunks.size() == 1) {
            return chunks.get(0);
        }
        ByteBuffer content = ByteBuffer.allocate((int) size);
        chunks.forEach(content::put);
        return content.array();
    }
}

package io.stormbridge.report.internal.pack;

import java.io.IOException;
import java.io.InputStream;

/** A base for input streams that only need to implement reading into an array. Closing it does nothing. */
abstract class BlockStream extends InputStream {
    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
    }

    @Override
    public abstract int read(byte[] buffer, int offset, int length) throws IOException;
}

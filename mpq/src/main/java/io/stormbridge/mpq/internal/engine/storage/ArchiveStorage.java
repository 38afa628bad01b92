package io.stormbridge.mpq.internal.engine.storage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/** A file or channel whose bytes can be read at any position, by many threads at once. */
public interface ArchiveStorage extends Closeable {
    /** Returns the length in bytes. */
    long size() throws IOException;

    /** Reads into the buffer, and returns how many bytes came or -1 at the end. */
    int read(ByteBuffer into, long position) throws IOException;
}

package io.stormbridge.mpq.internal.engine.storage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Bytes that many threads can read by position. */
public interface ArchiveStorage extends Closeable {
    /** Returns the length in bytes. */
    long size() throws IOException;

    /** Reads into the buffer, and returns how many bytes came or -1 at the end. */
    int read(ByteBuffer into, long position) throws IOException;
}

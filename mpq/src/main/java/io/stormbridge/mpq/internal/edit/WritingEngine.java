package io.stormbridge.mpq.internal.edit;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** An engine that can carry out a {@link Plan}. It never touches the original. */
public interface WritingEngine {
    /** Writes the whole new archive to an empty temporary file, whose extension stands for the plan's kind. */
    void write(Plan plan, Path file) throws IOException;

    /** Writes the whole new archive to a stream, once it is complete. */
    void write(Plan plan, OutputStream out) throws IOException;
}

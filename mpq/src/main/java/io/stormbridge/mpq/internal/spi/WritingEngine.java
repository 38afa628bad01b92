package io.stormbridge.mpq.internal.spi;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * An engine that can write the archive that an {@link EditPlan} describes. It always writes a whole new archive, and
 * never changes the original.
 */
public interface WritingEngine {
    /** Writes the whole new archive to an empty temporary file, whose extension stands for the plan's kind. */
    void write(EditPlan plan, Path file) throws IOException;

    /** Writes the whole new archive to a stream, once it is complete. */
    void write(EditPlan plan, OutputStream out) throws IOException;
}

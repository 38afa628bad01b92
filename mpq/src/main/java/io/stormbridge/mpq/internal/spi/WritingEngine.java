package io.stormbridge.mpq.internal.spi;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;

/**
 * An engine that can write the archive that an {@link EditPlan} describes. It never changes the original.
 */
public interface WritingEngine {
    /** Writes the whole new archive to an empty temporary file, whose extension stands for the plan's kind. */
    void write(EditPlan plan, Path file) throws IOException;

    /**
     * Writes only what must be appended to the original, to an empty temporary file. It writes and returns nothing if
     * appending is unsafe or not worthwhile, or if the engine cannot do it.
     */
    default Optional<ArchiveTail> writeTail(EditPlan plan, Path file) throws IOException {
        return Optional.empty();
    }

    /** Writes the whole new archive to a stream, once it is complete. */
    void write(EditPlan plan, OutputStream out) throws IOException;
}

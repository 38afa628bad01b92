package io.stormbridge.mpq.internal.edit;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.WritingEngine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/**
 * The place that an editor's commit writes the archive to: a new file, a stream, or an existing file
 * ({@link EditedFile}).
 */
interface CommitDestination {
    void write(WritingEngine engine, EditPlan plan) throws IOException;

    default void close() {}

    /** A file that must not exist, now or at the commit. */
    static CommitDestination newFile(Path file, String label) throws MpqException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw NewArchiveFile.exists(label);
        }
        return (engine, plan) -> NewArchiveFile.write(file, plan, draft -> engine.write(plan, draft));
    }
}

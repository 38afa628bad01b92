package io.stormbridge.mpq.internal.edit;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.internal.io.AtomicFile;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Where a commit goes. */
interface Destination {
    void write(WritingEngine engine, Plan plan) throws IOException;

    default void close() {}

    /** A file that must not exist, now or at the commit. */
    static Destination newFile(Path file, String label) throws MpqException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw exists(label);
        }
        return (engine, plan) -> {
            try (AtomicFile draft = new Drafts(file).begin(plan)) {
                engine.write(plan, draft.path());
                draft.sync();
                draft.commitNew();
                draft.syncFolder();
            } catch (FileAlreadyExistsException e) {
                throw exists(label);
            }
        };
    }

    private static MpqException exists(String label) {
        return new MpqException(Reason.ALREADY_EXISTS, label, "File exists");
    }
}

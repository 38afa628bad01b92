package io.stormbridge.mpq.internal.edit;

import io.stormbridge.internal.AtomicFile;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.internal.spi.EditPlan;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;

/** Creates the file of a new archive. The file appears whole or not at all, and never replaces another file. */
public final class NewArchiveFile {
    /** Writes a whole archive to an empty temporary file. */
    public interface DraftWriter {
        void write(Path draft) throws IOException;
    }

    private NewArchiveFile() {}

    public static void write(Path file, EditPlan plan, DraftWriter writer) throws IOException {
        try (AtomicFile draft = new DraftFiles(file).begin(plan)) {
            writer.write(draft.path());
            draft.sync();
            draft.commitNew();
            draft.syncFolder();
        } catch (FileAlreadyExistsException e) {
            throw exists(plan.label());
        }
    }

    static MpqException exists(String label) {
        return new MpqException(Reason.ALREADY_EXISTS, label, "File exists");
    }
}

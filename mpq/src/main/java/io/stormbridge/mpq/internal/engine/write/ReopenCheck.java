package io.stormbridge.mpq.internal.engine.write;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import io.stormbridge.mpq.internal.engine.table.ArchiveHeader;
import io.stormbridge.mpq.internal.engine.table.ArchiveTables;
import io.stormbridge.mpq.internal.engine.table.BlockRow;
import io.stormbridge.mpq.internal.engine.table.FormatDialect;
import io.stormbridge.mpq.internal.engine.table.HeaderSearch;
import io.stormbridge.mpq.internal.spi.EditPlan;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Checks that an edited archive opens as it was written. The bytes that an edit keeps can gain a meaning: a decoy header
 * may now point into the file, and data behind a short header is read as its last fields.
 */
final class ReopenCheck {
    private ReopenCheck() {}

    static void check(EditPlan plan, WriteLayout frame, PendingEntries catalog, ArchiveOutput out) throws IOException {
        if (!leadsToItsBlocks(ArchiveSource.of(plan.label(), out), plan.rules().kind(), frame, catalog)) {
            throw plan.rules().unsupported("a false or short header would hide the edited archive's entries");
        }
    }

    private static boolean leadsToItsBlocks(
            ArchiveSource source, MpqKind kind, WriteLayout frame, PendingEntries catalog) throws MpqException {
        try {
            FormatDialect dialect = FormatDialect.of(kind, source);
            ArchiveHeader header = HeaderSearch.find(source, dialect, kind);
            if (header.position() != frame.position()) {
                return false;
            }
            ArchiveTables directory = ArchiveTables.read(source, header, dialect, Integer.MAX_VALUE);
            return catalog.entries().stream().allMatch(entry -> isAt(directory.block(entry.row.index), entry.row));
        } catch (MpqException e) {
            if (e.reason() == Reason.IO) {
                throw e;
            }
            return false;
        }
    }

    private static boolean isAt(@Nullable BlockRow read, PendingEntries.Row written) {
        return written.block.size() == 0 || (read != null && read.offset() == written.block.offset());
    }
}

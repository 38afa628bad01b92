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
 * Opens an edited archive again, and checks that its header and tables lead to the blocks that were written. An edit
 * keeps old bytes, and they can gain a new meaning. A protector's false header may become valid when the file grows,
 * and data that follows a short header can be read as the header's last fields.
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

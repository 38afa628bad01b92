package io.stormbridge.mpq.internal.engine;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.internal.edit.Plan;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Checks that an edited archive opens as it was written. The bytes that an edit keeps can gain a meaning: a decoy header
 * may now point into the file, and data behind a short header is read as its last fields.
 */
final class ReadBack {
    private ReadBack() {}

    static void check(Plan plan, Frame frame, Catalog catalog, Output out) throws IOException {
        if (!leadsToItsBlocks(Source.of(plan.label(), out), plan.rules().kind(), frame, catalog)) {
            throw plan.rules().unsupported("a false or short header would hide the edited archive's entries");
        }
    }

    private static boolean leadsToItsBlocks(Source source, MpqKind kind, Frame frame, Catalog catalog)
            throws MpqException {
        try {
            Dialect dialect = Dialect.of(kind, source);
            Header header = HeaderSearch.find(source, dialect, kind);
            if (header.position() != frame.position()) {
                return false;
            }
            Directory directory = Directory.read(source, header, dialect, Integer.MAX_VALUE);
            return catalog.entries().stream().allMatch(entry -> isAt(directory.block(entry.row.index), entry.row));
        } catch (MpqException e) {
            if (e.reason() == Reason.IO) {
                throw e;
            }
            return false;
        }
    }

    private static boolean isAt(@Nullable Block read, Catalog.Row written) {
        return written.block.size() == 0 || (read != null && read.offset() == written.block.offset());
    }
}

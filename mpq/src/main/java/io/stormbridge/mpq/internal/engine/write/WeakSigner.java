package io.stormbridge.mpq.internal.engine.write;

import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.internal.engine.read.SignatureVerifier;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import io.stormbridge.mpq.internal.engine.table.ArchiveHeader;
import io.stormbridge.mpq.internal.engine.table.ArchiveTables;
import io.stormbridge.mpq.internal.engine.table.FormatDialect;
import io.stormbridge.mpq.internal.engine.table.HeaderSearch;
import io.stormbridge.mpq.internal.verify.WeakSignature;
import java.io.IOException;

/**
 * Signs an archive that is otherwise finished. It computes the weak signature, and writes it over the zeros that were
 * stored as the {@code (signature)} entry.
 */
final class WeakSigner {
    private WeakSigner() {}

    /** The label is the name that the archive will have. */
    static void sign(ArchiveOutput out, String label, MpqKind kind) throws IOException {
        ArchiveSource source = ArchiveSource.of(label, out);
        FormatDialect dialect = FormatDialect.of(kind, source);
        ArchiveHeader header = HeaderSearch.find(source, dialect, kind);
        SignatureVerifier range =
                new SignatureVerifier(source, header, ArchiveTables.read(source, header, dialect, Integer.MAX_VALUE));
        if (range.weakPosition() < 0) {
            throw source.corrupt("the archive has no room for a signature");
        }
        out.overwrite(range.weakPosition(), WeakSignature.of(range.weakSum()));
    }
}

package io.stormbridge.mpq.internal.engine;

import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.internal.verify.WeakSignature;
import java.io.IOException;

/** Fills in the blank {@code (signature)} of an archive that is otherwise finished. */
final class WeakSigner {
    private WeakSigner() {}

    /** The label is the name that the archive will have. */
    static void sign(Output out, String label, MpqKind kind) throws IOException {
        Source source = Source.of(label, out);
        Dialect dialect = Dialect.of(kind, source);
        Header header = HeaderSearch.find(source, dialect, kind);
        SignedRange range = new SignedRange(source, header, Directory.read(source, header, dialect, Integer.MAX_VALUE));
        if (range.weakPosition() < 0) {
            throw source.corrupt("the archive has no room for a signature");
        }
        out.overwrite(range.weakPosition(), WeakSignature.of(range.weakSum()));
    }
}

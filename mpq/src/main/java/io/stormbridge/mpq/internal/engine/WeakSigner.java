package io.stormbridge.mpq.internal.engine;

import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.internal.verify.WeakSignature;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Fills in the blank {@code (signature)} of an archive that is otherwise finished. */
public final class WeakSigner {
    private WeakSigner() {}

    /** Signs a file in place, so it should be a temporary one. The label is the name that it will have. */
    public static void sign(Path file, String label) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            sign(Output.resuming(channel), label, MpqKind.AUTO);
        }
    }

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

package io.stormbridge.mpq.internal.edit;

import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.engine.JavaEngine;
import io.stormbridge.mpq.internal.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Lets the Java engine see to the weak signature of a temporary file, for an engine that cannot sign. */
public final class Resigning {
    private Resigning() {}

    /** Takes the signature out, and tells whether there was one. */
    public static boolean strip(Plan plan, Path file) throws IOException {
        return rewrite(plan, file, /* sign= */ false);
    }

    public static void sign(Plan plan, Path file) throws IOException {
        rewrite(plan, file, /* sign= */ true);
    }

    private static boolean rewrite(Plan plan, Path file, boolean sign) throws IOException {
        MpqOptions options = plan.options().withEngine(MpqEngine.java()).withLabel(plan.label());
        try (MpqArchive archive = Mpq.open(file, options)) {
            List<MpqEntry> signature =
                    archive.find(EntryRules.SIGNATURE).stream().toList();
            if (signature.isEmpty() && !sign) {
                return false;
            }
            Plan.Original original = new Plan.Original(archive, new FileContent(file, Files.size(file)));
            Plan step = new Plan(
                    plan.rules(),
                    options,
                    original,
                    plan.format(),
                    signature,
                    List.of(),
                    List.of(),
                    /* compact= */ false,
                    sign,
                    /* reserved= */ 0,
                    plan.threads(),
                    new Progress(share -> {}, 0));
            try (AtomicFile draft = AtomicFile.replacing(file)) {
                JavaEngine.INSTANCE.write(step, draft.path());
                // Windows does not replace a file that is open.
                original.archive().close();
                draft.commit();
            }
            return true;
        }
    }
}

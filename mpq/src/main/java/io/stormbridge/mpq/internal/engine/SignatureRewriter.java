package io.stormbridge.mpq.internal.engine;

import io.stormbridge.internal.AtomicFile;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.edit.FileContent;
import io.stormbridge.mpq.internal.spi.CommitProgress;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.EntryRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Adds or removes the weak signature of a temporary archive file, by rewriting it with the Java engine. The StormLib
 * engine uses this class because it cannot sign an archive itself.
 */
public final class SignatureRewriter {
    private SignatureRewriter() {}

    /** Takes the signature out, and tells whether there was one. */
    public static boolean strip(EditPlan plan, Path file) throws IOException {
        return rewrite(plan, file, /* sign= */ false);
    }

    public static void sign(EditPlan plan, Path file) throws IOException {
        rewrite(plan, file, /* sign= */ true);
    }

    private static boolean rewrite(EditPlan plan, Path file, boolean sign) throws IOException {
        MpqOptions options = plan.options().withEngine(MpqEngine.java()).withLabel(plan.label());
        try (MpqArchive archive = Mpq.open(file, options)) {
            List<MpqEntry> signature =
                    archive.find(EntryRules.SIGNATURE).stream().toList();
            if (signature.isEmpty() && !sign) {
                return false;
            }
            EditPlan.Original original = new EditPlan.Original(archive, new FileContent(file, Files.size(file)));
            EditPlan step = new EditPlan(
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
                    new CommitProgress(share -> {}, 0));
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

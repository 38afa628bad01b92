package io.stormbridge.mpq.internal.engine;

import io.stormbridge.internal.AtomicFile;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.edit.FileContent;
import io.stormbridge.mpq.internal.engine.table.ArchiveHeader;
import io.stormbridge.mpq.internal.engine.write.DiabloSave;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.EntryRules;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Rewrites a temporary archive file with the Java engine. The StormLib engine uses this class for the steps that
 * StormLib cannot take: signing, adding a listfile, and editing a Diablo save.
 */
public final class DraftRewriter {
    private DraftRewriter() {}

    /** Takes the signature out, and tells whether there was one. */
    public static boolean stripSignature(EditPlan plan, Path file) throws IOException {
        try (MpqArchive archive = open(plan, file, plan.options())) {
            List<MpqEntry> signature =
                    archive.find(EntryRules.SIGNATURE).stream().toList();
            if (!signature.isEmpty()) {
                rewrite(plan.followUp(signature, /* sign= */ false, /* storeNames= */ false), archive, file);
            }
            return !signature.isEmpty();
        }
    }

    /** Signs the result of a plan if asked to, and gives it the listfile that the plan asks for. */
    public static void finish(EditPlan plan, Path file, boolean sign) throws IOException {
        List<String> names = new ArrayList<>(plan.options().names());
        plan.added().forEach(addition -> names.add(addition.name()));
        plan.renamed().forEach(rename -> names.add(rename.newName()));
        try (MpqArchive archive = open(plan, file, plan.options().withNames(names))) {
            rewrite(plan.followUp(List.of(), sign, plan.storeNames()), archive, file);
        }
    }

    /** Carries out the whole plan if the file is a Diablo save, whose tables StormLib would move, and says if it is. */
    public static boolean editDiabloSave(EditPlan plan, Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            if (!DiabloSave.isHeader(in.readNBytes(ArchiveHeader.V1_BYTES))) {
                return false;
            }
        }
        try (MpqArchive archive = open(plan, file, plan.options())) {
            rewrite(plan, archive, file);
        }
        return true;
    }

    private static MpqArchive open(EditPlan plan, Path file, MpqOptions options) throws IOException {
        return Mpq.open(file, options.withEngine(MpqEngine.java()).withLabel(plan.label()));
    }

    private static void rewrite(EditPlan plan, MpqArchive archive, Path file) throws IOException {
        EditPlan.Original original = new EditPlan.Original(archive, new FileContent(file, Files.size(file)));
        try (AtomicFile draft = AtomicFile.replacing(file)) {
            JavaEngine.INSTANCE.write(plan.appliedTo(original), draft.path());
            // Windows does not replace a file that is open.
            archive.close();
            draft.commit();
        }
    }
}

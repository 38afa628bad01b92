package io.stormbridge.bindings.internal.stormlib;

import io.stormbridge.internal.AtomicFile;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.engine.DraftRewriter;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.EntryAddition;
import io.stormbridge.mpq.internal.spi.EntryContent;
import io.stormbridge.mpq.internal.spi.EntryRules;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes the archive that an {@link EditPlan} describes, using StormLib. StormLib edits a file in place and overlooks
 * some failed writes. So this class has it edit a copy, and then opens the copy again to check that no entry is
 * missing.
 */
final class StormPlanWriter {
    private static final String SPARE_NAME = "stormbridge renaming ";

    private final StormLib storm;
    private final EditPlan plan;

    /** How many entries the result must have, apart from the archive's own. */
    private long expected;

    private final Set<String> ownEntries = new HashSet<>();
    private int spareNames;

    StormPlanWriter(StormLib storm, EditPlan plan) {
        this.storm = storm;
        this.plan = plan;
    }

    void to(Path file) throws IOException {
        if (StormPath.isPlain(storm, file, plan.rules().kind())) {
            try (StormPath path = StormPath.of(storm, file, plan.rules().kind())) {
                write(path);
            }
        } else {
            // A link would not do: compaction puts a new file in the place of the path that it was given.
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                to(out);
            }
        }
    }

    void to(OutputStream out) throws IOException {
        try (StormPath path = StormPath.of(storm, empty -> {}, plan.rules().kind())) {
            write(path);
            Files.copy(path.file(), out);
        }
    }

    private void write(StormPath path) throws IOException {
        if (storm.abortsOnWriting()) {
            throw plan.rules().unsupported("this build of StormLib aborts when it writes; use the Java engine");
        }
        requireWritableCodecs();
        EditPlan.Original original = plan.original();
        if (original != null) {
            copy(original.content(), path.file());
            if (DraftRewriter.editDiabloSave(plan, path.file())) {
                return;
            }
        }
        // 9.22 crashes when it signs, as it would do unasked in a signed archive.
        boolean signLater = (storm.isOld() && stripSignature(path)) || (plan.sign() && !storm.canSign());
        try (StormWritableArchive archive = original == null
                ? StormWritableArchive.create(storm, path, plan)
                : StormWritableArchive.open(storm, path, plan)) {
            if (original == null) {
                expectOwnEntries(plan.format());
            } else {
                change(archive);
            }
            for (EntryAddition addition : plan.added()) {
                archive.add(addition);
                expected++;
            }
            if (plan.sign() && !signLater) {
                archive.sign();
                ownEntries.add(EntryRules.SIGNATURE);
            }
            archive.flush();
        }
        if (plan.compact() && original != null) {
            compact(path);
        }
        check(path);
        if (signLater || (plan.storeNames() && !ownEntries.contains(EntryRules.LISTFILE))) {
            DraftRewriter.finish(plan, path.file(), signLater);
        }
    }

    /** Closing the signature's gap could renumber the nameless entries that the plan speaks of. */
    private boolean stripSignature(StormPath path) throws IOException {
        if (plan.original() == null
                || plan.original().archive().find(EntryRules.SIGNATURE).isEmpty()) {
            return false;
        }
        if (Stream.concat(plan.removed().stream(), plan.renamed().stream().map(EditPlan.Rename::entry))
                .anyMatch(entry -> !entry.named())) {
            throw plan.rules().unsupported("this StormLib cannot change a signed archive's nameless entries");
        }
        return DraftRewriter.stripSignature(plan, path.file());
    }

    /** The LZMA sectors that 9.22 writes lack a byte, and nothing reads them, not even 9.22. */
    private void requireWritableCodecs() throws MpqException {
        int lzma = MpqCodec.LZMA.mask();
        if (storm.isOld() && plan.added().stream().anyMatch(each -> each.firstMask() == lzma || each.mask() == lzma)) {
            throw plan.rules().unsupported("this StormLib cannot write LZMA; use the Java engine or a later build");
        }
    }

    private void copy(EntryContent content, Path file) throws IOException {
        try (EntryContent.Reader reader = content.open();
                OutputStream out = Files.newOutputStream(file)) {
            for (long left = content.size(); left > 0; left -= StormLib.BUFFER_BYTES) {
                byte[] part = reader.next((int) Math.min(left, StormLib.BUFFER_BYTES));
                out.write(part);
                plan.progress().advance(part.length);
            }
        }
    }

    private void expectOwnEntries(MpqFormat format) {
        if (format.listfile() && !plan.added().isEmpty()) {
            ownEntries.add(EntryRules.LISTFILE);
        }
        if (!format.attributes().isEmpty() && !plan.added().isEmpty()) {
            ownEntries.add(EntryRules.ATTRIBUTES);
        }
    }

    private void change(StormWritableArchive archive) throws MpqException {
        List<MpqEntry> entries = archive.entries();
        requireSafe(entries);
        expected = entries.stream()
                .filter(entry -> !EntryRules.isInternal(entry.name()))
                .count();
        int own = (int) (entries.size() - expected);
        for (String name : List.of(EntryRules.LISTFILE, EntryRules.ATTRIBUTES, EntryRules.SIGNATURE)) {
            if (archive.contains(name, MpqEntry.NEUTRAL_LOCALE)) {
                ownEntries.add(name);
            }
        }
        removeAndRename(archive);
        int signature = plan.sign() && !ownEntries.contains(EntryRules.SIGNATURE) ? 1 : 0;
        int current = archive.info().maxFileCount();
        int slots =
                plan.slotsFor((int) expected + own + signature + plan.added().size(), current);
        if (slots != current) {
            archive.grow(slots);
        }
    }

    /** Refuses the changes that StormLib would make at the cost of data. */
    private void requireSafe(List<MpqEntry> entries) throws MpqException {
        Map<Integer, Integer> names = new HashMap<>();
        entries.forEach(entry -> names.merge(entry.blockIndex(), 1, Integer::sum));
        List<MpqEntry> changed = new ArrayList<>(plan.removed());
        for (EditPlan.Rename rename : plan.renamed()) {
            MpqEntry entry = rename.entry();
            changed.add(entry);
            if (!entry.named() && entry.has(MpqFlag.ENCRYPTED)) {
                throw new MpqException(
                        Reason.UNKNOWN_KEY,
                        plan.label(),
                        entry.name() + " is encrypted with its real name; give a listfile that has it");
            }
        }
        for (MpqEntry entry : changed) {
            if (names.getOrDefault(entry.blockIndex(), 0) > 1) {
                throw plan.rules()
                        .unsupported(entry.name() + " shares its data with another name, which StormLib would lose;"
                                + " use the Java engine");
            }
        }
    }

    /** Decoys that a name was hiding would take its place. */
    private void removeDecoys(StormWritableArchive archive, MpqEntry gone) throws MpqException {
        while (gone.named() && archive.contains(gone.name(), gone.locale())) {
            archive.remove(gone.name(), gone.locale());
            expected--;
        }
    }

    /** An entry whose new name is still taken, as when two swap, waits under a spare one. */
    private void removeAndRename(StormWritableArchive archive) throws MpqException {
        Map<String, EditPlan.Rename> waiting = new LinkedHashMap<>();
        for (EditPlan.Rename rename : plan.renamed()) {
            MpqEntry entry = rename.entry();
            String name = rename.newName();
            if (archive.contains(name, entry.locale())) {
                name = SPARE_NAME + spareNames++;
                waiting.put(name, rename);
            }
            rename(archive, entry.name(), name, entry.locale());
            removeDecoys(archive, entry);
        }
        for (MpqEntry entry : plan.removed()) {
            archive.remove(entry.name(), entry.locale());
            expected--;
            removeDecoys(archive, entry);
        }
        // Until a flush the HET table remembers removed names, and 9.22 aborts if one is added again.
        if (plan.rules().version() >= 3 && !plan.removed().isEmpty()) {
            archive.flush();
        }
        for (Map.Entry<String, EditPlan.Rename> spare : waiting.entrySet()) {
            EditPlan.Rename rename = spare.getValue();
            rename(archive, spare.getKey(), rename.newName(), rename.entry().locale());
        }
    }

    /** StormLib counts a name as taken in every locale if it has a neutral entry, so that one steps aside. */
    private void rename(StormWritableArchive archive, String name, String newName, int locale) throws MpqException {
        if (locale == MpqEntry.NEUTRAL_LOCALE || !archive.contains(newName, MpqEntry.NEUTRAL_LOCALE)) {
            archive.rename(name, newName, locale);
            return;
        }
        String spare = SPARE_NAME + spareNames++;
        archive.rename(newName, spare, MpqEntry.NEUTRAL_LOCALE);
        archive.rename(name, newName, locale);
        archive.rename(spare, newName, MpqEntry.NEUTRAL_LOCALE);
    }

    private void compact(StormPath path) throws IOException {
        List<String> names = new ArrayList<>();
        plan.added().forEach(addition -> names.add(addition.name()));
        plan.renamed().forEach(rename -> names.add(rename.newName()));
        // StormLib would create this file readable by all, whatever the archive's own permissions are.
        Path compacted = AtomicFile.createPrivate(
                path.file().resolveSibling(path.file().getFileName() + StormPath.COMPACTION_SUFFIX));
        try (StormWritableArchive archive = StormWritableArchive.open(storm, path, plan)) {
            archive.entries();
            // Without a listfile, these names were forgotten when the archive was closed.
            if (!names.isEmpty()) {
                archive.learn(names);
            }
            archive.compact();
            archive.flush();
        } finally {
            Files.deleteIfExists(compacted);
        }
    }

    private void check(StormPath path) throws IOException {
        MpqOptions options = MpqOptions.defaults().withMaxEntries(Integer.MAX_VALUE);
        MpqKind kind = plan.rules().kind();
        boolean whole;
        try (MpqArchive result = new StormArchive(
                StormLock.call(() -> StormArchiveHandle.open(storm, path, kind, plan.label())), options)) {
            long found = result.entries().stream()
                    .filter(entry -> !EntryRules.isInternal(entry.name()))
                    .count();
            whole = found >= expected && !result.info().malformed();
            for (String name : ownEntries) {
                if (result.find(name).isEmpty()) {
                    throw new IOException(name + " is missing");
                }
            }
            for (EntryAddition addition : plan.added()) {
                MpqEntry entry = result.find(addition.name(), addition.locale())
                        .orElseThrow(() -> new IOException(addition.name() + " is missing"));
                // From format 2 on, audio can come out in a mix of codecs that no reader accepts.
                if (addition.isLossy()) {
                    try (InputStream in = result.newInputStream(entry)) {
                        in.transferTo(OutputStream.nullOutputStream());
                    }
                }
            }
        } catch (IOException e) {
            String cause = e instanceof MpqException typed ? typed.detail() : SafeMessages.cause(e);
            throw new MpqException(Reason.IO, plan.label(), "StormLib's result was unsound: " + cause, e);
        }
        if (!whole) {
            throw plan.rules().unsupported("StormLib would lose entries of this archive; use the Java engine");
        }
    }
}

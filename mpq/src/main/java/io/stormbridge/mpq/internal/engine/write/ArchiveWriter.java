package io.stormbridge.mpq.internal.engine.write;

import io.stormbridge.mpq.MpqAttribute;
import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.internal.engine.read.AttributesFile;
import io.stormbridge.mpq.internal.engine.read.JavaArchive;
import io.stormbridge.mpq.internal.spi.ArchiveTail;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.EntryAddition;
import io.stormbridge.mpq.internal.spi.EntryContent;
import io.stormbridge.mpq.internal.spi.EntryRules;
import io.stormbridge.mpq.internal.verify.WeakSignature;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Writes the archive that an {@link EditPlan} describes. It copies the entries that stay, appends the new entries, and
 * then appends those that the archive keeps about itself: {@code (signature)}, {@code (listfile)} and
 * {@code (attributes)}. Last, it writes the tables, fills in the header, and signs the archive if that is needed.
 *
 * <p>To write an {@link ArchiveTail}, it takes the same steps but leaves the entries that stay in the original.
 */
public final class ArchiveWriter {
    /** Formats 2 to 4 store their own entries in one piece up to this size. */
    private static final int MAX_SINGLE_UNIT_BYTES = 16 << 10;

    private final EditPlan plan;
    private final @Nullable JavaArchive original;
    private final WriteLayout frame;
    private final PendingEntries catalog;
    private boolean sign;
    private boolean listfile;
    private OptionalInt listfileFlags;
    private OptionalInt attributesFlags;

    /** The flag word of {@code (attributes)}, or 0 for no such entry. */
    private int attributes;

    /** Takes over the entries of the plan's original, or of the archive that is being rebuilt, or none. */
    ArchiveWriter(EditPlan plan, WriteLayout frame, PendingEntries catalog) throws MpqException {
        this.plan = plan;
        this.frame = frame;
        this.catalog = catalog;
        sign = plan.sign();
        listfile = plan.storeNames();
        MpqFormat format = plan.format();
        listfileFlags = format.listfileFlags();
        attributesFlags = format.attributesFlags();
        original = originalOf(plan);
        if (original == null) {
            listfile |= format.listfile();
            attributes =
                    format.attributes().stream().mapToInt(MpqAttribute::mask).sum();
        } else {
            attributes = original.attributes().flags();
            change(original);
        }
    }

    private static ArchiveWriter of(EditPlan plan) throws MpqException {
        JavaArchive original = originalOf(plan);
        if (original == null) {
            WriteLayout frame = WriteLayout.of(plan.format(), /* position= */ 0, /* diabloSave= */ false);
            return new ArchiveWriter(plan, frame, new PendingEntries(frame.version()));
        }
        if (original.directory().hasDamagedClassicTables()) {
            throw plan.rules().unsupported("the archive's hash or block table is damaged, so it cannot be edited");
        }
        return new ArchiveWriter(
                plan,
                WriteLayout.of(original.source(), original.header()),
                new PendingEntries(original.directory(), original.names(), original.attributes()));
    }

    private static @Nullable JavaArchive originalOf(EditPlan plan) {
        return plan.original() == null ? null : (JavaArchive) plan.original().archive();
    }

    public static void write(EditPlan plan, ArchiveOutput out) throws IOException {
        try {
            of(plan).writeWhole(out);
        } catch (OutOfMemoryError e) {
            throw outOfMemory(plan, e);
        }
    }

    /** Writes the edit as a tail if that is safe and worthwhile, and otherwise leaves the file empty. */
    public static Optional<ArchiveTail> writeTail(EditPlan plan, Path file) throws IOException {
        try {
            return plan.compact() ? Optional.empty() : of(plan).writeTail(file);
        } catch (OutOfMemoryError e) {
            throw outOfMemory(plan, e);
        }
    }

    static MpqException outOfMemory(EditPlan plan, OutOfMemoryError cause) {
        return new MpqException(
                Reason.LIMIT_EXCEEDED, plan.label(), "the edit does not fit in memory; give Java a larger heap", cause);
    }

    /** The archive's own entries are written afresh, with the flags that they had. It gets no others unasked. */
    private void change(JavaArchive archive) throws MpqException {
        List<MpqEntry> removed = new ArrayList<>(plan.removed());
        MpqEntry oldListfile = archive.find(EntryRules.LISTFILE).orElse(null);
        if (oldListfile != null) {
            removed.add(oldListfile);
            listfile = true;
            listfileFlags = OptionalInt.of(oldListfile.flags());
        }
        // Rows that cannot be read cannot follow their blocks either, and would later pass for other entries' sums.
        MpqEntry oldAttributes = archive.find(EntryRules.ATTRIBUTES).orElse(null);
        if (oldAttributes != null) {
            removed.add(oldAttributes);
            attributesFlags = OptionalInt.of(oldAttributes.flags());
        }
        MpqEntry oldSignature = archive.find(EntryRules.SIGNATURE).orElse(null);
        if (oldSignature != null
                && !removed.contains(oldSignature)
                && (sign || oldSignature.storedSize() == WeakSignature.BYTES)) {
            removed.add(oldSignature);
            sign = true;
        }
        catalog.change(removed, plan.renamed());
    }

    private void writeWhole(ArchiveOutput out) throws IOException {
        makeRoom();
        if (original == null) {
            out.appendZeros(frame.dataStart());
        } else {
            boolean compact = plan.compact() || spaceUse(original).needsCompacting(frame.version());
            new BlockMover(original, frame, out, plan).move(catalog.entries(), original.directory(), compact);
        }
        finish(out);
    }

    private Optional<ArchiveTail> writeTail(Path file) throws IOException {
        if (original == null || sign) {
            return Optional.empty();
        }
        SpaceUse space = spaceUse(original);
        if (!space.favorsAppending(frame.version())
                || !AppendSafety.allows(original, frame, plan.rules().kind())) {
            return Optional.empty();
        }
        makeRoom();
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            ArchiveOutput out = new ArchiveOutput(channel, original.source());
            plan.progress().skip(space.file() - space.rekeyed());
            new BlockMover(original, frame, out, plan).appendRekeyed(catalog.entries());
            finish(out);
            out.flush();
            return Optional.of(new ArchiveTail(file, frame.position(), out.header()));
        }
    }

    private SpaceUse spaceUse(JavaArchive archive) {
        return SpaceUse.of(plan, frame, catalog, archive.source().size());
    }

    private void makeRoom() throws MpqException {
        int more = plan.added().size() + (sign ? 1 : 0) + (listfile ? 1 : 0) + (attributes != 0 ? 1 : 0);
        if (frame.diabloSave() && Math.max(catalog.entries().size() + more, plan.reserved()) > DiabloSave.ROWS) {
            throw plan.rules().unsupported("a Diablo save holds at most " + DiabloSave.ROWS + " entries");
        }
        catalog.makeRoom(plan, more);
    }

    /** Appends the new entries and the tables, and writes the header. */
    void finish(ArchiveOutput out) throws IOException {
        try (ParallelCompressor packer = new ParallelCompressor(
                plan, frame, new BlockWriter(plan.rules(), frame, out, catalog::add, attributes))) {
            for (EntryAddition addition : plan.added()) {
                packer.add(addition);
            }
            if (sign) {
                packer.add(own(EntryRules.SIGNATURE, new byte[WeakSignature.BYTES], OptionalInt.of(0)));
            }
            packer.drain();
            if (listfile) {
                packer.add(own(EntryRules.LISTFILE, catalog.listfile(), listfileFlags));
                packer.drain();
            }
            if (attributes != 0) {
                packer.add(own(
                        EntryRules.ATTRIBUTES,
                        AttributesFile.write(attributes, catalog.attributes()),
                        attributesFlags));
                packer.drain();
            }
        }
        new TableWriter(plan, frame, out).write(catalog);
        if (original != null || frame.position() > 0) {
            ReopenCheck.check(plan, frame, catalog, out);
        }
        if (sign) {
            WeakSigner.sign(out, plan.label(), plan.rules().kind());
        }
    }

    /** Returns one of the entries that an archive keeps about itself. */
    private EntryAddition own(String name, byte[] content, OptionalInt chosenFlags) {
        int flags = chosenFlags.orElse(MpqFlag.COMPRESSED.mask()
                | (frame.version() == 1
                        ? MpqFlag.ENCRYPTED.mask() | MpqFlag.ADJUSTED_KEY.mask()
                        : MpqFlag.SINGLE_UNIT.mask() | MpqFlag.SECTOR_CHECKSUMS.mask()));
        if (content.length > MAX_SINGLE_UNIT_BYTES) {
            flags &= ~MpqFlag.SINGLE_UNIT.mask();
        }
        // An archive that keeps to PKWARE may be for a game that knows nothing else.
        int mask = (plan.format().entryOptions().codec() == MpqCodec.PKWARE ? MpqCodec.PKWARE : MpqCodec.ZLIB).mask();
        return new EntryAddition(
                name,
                MpqEntry.NEUTRAL_LOCALE,
                EntryContent.of(content),
                plan.rules().effective(flags),
                mask,
                mask,
                0);
    }
}

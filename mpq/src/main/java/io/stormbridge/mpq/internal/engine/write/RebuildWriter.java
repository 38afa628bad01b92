package io.stormbridge.mpq.internal.engine.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqAttribute;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqEntryOptions;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.internal.engine.read.JavaArchive;
import io.stormbridge.mpq.internal.engine.table.BlockRow;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.EntryAddition;
import io.stormbridge.mpq.internal.spi.EntryContent;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * Writes a new archive with the entries of an {@link EntrySelection}. Unlike an edit, it unpacks each entry and stores
 * it afresh, so no false size, flag or table of a protector survives.
 */
public final class RebuildWriter {
    /** A Warcraft III map starts with this many bytes that give its title and its number of players. */
    private static final int WARCRAFT3_PREAMBLE_BYTES = 512;

    private static final long ANY_OFFSET = Long.MAX_VALUE;
    private static final int COPY_BYTES = 256 << 10;
    private static final Set<MpqFlag> CARRIED_FLAGS =
            Set.of(MpqFlag.COMPRESSED, MpqFlag.IMPLODED, MpqFlag.SINGLE_UNIT, MpqFlag.SECTOR_CHECKSUMS);

    /** Chooses how an entry is stored, starting from the usual options for it. */
    public interface OptionChooser {
        MpqEntryOptions of(MpqEntryOptions usual, String name, long size);
    }

    private final JavaArchive archive;
    private final EntrySelection selection;
    private final long prefixBytes;

    public RebuildWriter(JavaArchive archive, EntrySelection selection, MpqKind kind) throws MpqException {
        this.archive = archive;
        this.selection = selection;
        prefixBytes = neededPrefix(kind);
    }

    /** A map's preamble, a replay's user data and a program are kept. Anything else is a protector's padding. */
    private long neededPrefix(MpqKind kind) throws MpqException {
        long position = archive.header().position();
        String start = new String(archive.source().readPadded(0, Integer.BYTES), ISO_8859_1);
        if (kind == MpqKind.WARCRAFT3_MAP && start.equals("HM3W")) {
            return Math.min(position, WARCRAFT3_PREAMBLE_BYTES);
        }
        boolean needed = archive.header().userData() || start.startsWith("MZ");
        return needed && kind != MpqKind.STARCRAFT_MAP ? position : 0;
    }

    /** Returns how many of the bytes before the old header the new archive lacks. */
    public long droppedPrefixBytes() {
        return archive.header().position() - prefixBytes;
    }

    /** Writes the archive to an empty file. The plan gives the format, and has no original and no changes. */
    public void write(EditPlan plan, OptionChooser chooser, Path file) throws IOException {
        boolean diabloSave = plan.format().version() == 1
                && selection.canKeepSlots()
                && WriteLayout.of(archive.source(), archive.header()).diabloSave();
        WriteLayout frame = WriteLayout.of(plan.format(), prefixBytes, diabloSave);
        PendingEntries catalog = selection.catalog(plan, diabloSave);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            ArchiveOutput out = new ArchiveOutput(channel);
            copy(0, prefixBytes, out);
            out.appendZeros(frame.dataStart() - prefixBytes);
            storeEntries(plan, chooser, frame, out);
            new ArchiveWriter(plan, frame, catalog).finish(out);
            out.flush();
        } catch (OutOfMemoryError e) {
            throw ArchiveWriter.outOfMemory(plan, e);
        }
    }

    private void storeEntries(EditPlan plan, OptionChooser chooser, WriteLayout frame, ArchiveOutput out)
            throws IOException {
        List<List<PendingEntries.Entry>> groups = new ArrayList<>();
        List<List<PendingEntries.Entry>> sealed = new ArrayList<>();
        selection.groups().forEach(group -> (selection.isSealed(group.get(0)) ? sealed : groups).add(group));
        sealed.sort(Comparator.comparingLong(group -> fixedOffset(group.get(0).row.block)));
        for (List<PendingEntries.Entry> group : sealed) {
            PendingEntries.Row row = copySealed(group.get(0).row, frame, out);
            group.forEach(entry -> entry.row = row);
        }
        Iterator<List<PendingEntries.Entry>> unwritten = groups.iterator();
        int attributes =
                plan.format().attributes().stream().mapToInt(MpqAttribute::mask).sum();
        BlockWriter blocks = new BlockWriter(
                plan.rules(),
                frame,
                out,
                (addition, row) -> unwritten.next().forEach(entry -> entry.row = row),
                attributes);
        try (ParallelCompressor packer = new ParallelCompressor(plan, frame, blocks)) {
            for (List<PendingEntries.Entry> group : groups) {
                packer.add(addition(plan, chooser, EntrySelection.describe(group.get(0)), group.size() > 1));
            }
            packer.drain();
        }
    }

    private PendingEntries.Row copySealed(PendingEntries.Row old, WriteLayout frame, ArchiveOutput out)
            throws IOException {
        long start = fixedOffset(old.block) == ANY_OFFSET ? out.size() : frame.position() + old.block.offset();
        out.appendZeros(Math.max(0, start - out.size()));
        long size = old.block.size();
        // Blocks that keep their offsets may overlap, and then their common bytes are already there.
        long present = out.size() - start;
        copy(archive.header().locate(old.block.offset()) + present, size - present, out);
        out.append(frame.trailer(out, start, size));
        BlockRow block = new BlockRow(start - frame.position(), size, size, old.block.flags());
        return new PendingEntries.Row(old.origin, block, old.attributes);
    }

    /** Returns the offset that a block with an unknown key must keep because the key depends on it, if any. */
    private static long fixedOffset(BlockRow block) {
        return block.has(MpqFlag.ADJUSTED_KEY) ? block.offset() : ANY_OFFSET;
    }

    private void copy(long start, long length, ArchiveOutput out) throws IOException {
        for (long done = 0; done < length; done += COPY_BYTES) {
            out.append(archive.source().read(start + done, Math.min(COPY_BYTES, length - done), "the archive"));
        }
    }

    private EntryAddition addition(EditPlan plan, OptionChooser chooser, MpqEntry old, boolean shared)
            throws MpqException {
        Set<MpqFlag> flags = flagsIn(old.flags());
        flags.retainAll(CARRIED_FLAGS);
        if (flags.contains(MpqFlag.COMPRESSED)) {
            flags.remove(MpqFlag.IMPLODED);
        }
        MpqEntryOptions usual = plan.format().entryOptions().withFlags(flags.toArray(MpqFlag[]::new));
        MpqEntryOptions options = chooser.of(usual, old.name(), old.size());
        flags = flagsIn(options.flags() | (old.flags() & MpqFlag.DELETE_MARKER.mask()));
        if (!old.named() || shared) {
            // A key comes from the entry's one name.
            flags.remove(MpqFlag.ENCRYPTED);
        }
        return plan.rules()
                .additionOfAnyName(
                        old.name(),
                        new OldContent(archive, old),
                        options.withFlags(flags.toArray(MpqFlag[]::new)),
                        old.time().orElse(null));
    }

    private static Set<MpqFlag> flagsIn(int bits) {
        Set<MpqFlag> flags = EnumSet.noneOf(MpqFlag.class);
        Arrays.stream(MpqFlag.values()).filter(flag -> flag.isIn(bits)).forEach(flags::add);
        return flags;
    }

    /** The unpacked content of an entry of the old archive. */
    private record OldContent(JavaArchive archive, MpqEntry entry) implements EntryContent {
        @Override
        public long size() {
            return entry.size();
        }

        @Override
        public Reader open() throws MpqException {
            // The stream holds only memory, so it needs no closing.
            InputStream in = archive.newInputStream(entry);
            return length -> {
                try {
                    byte[] part = new byte[length];
                    if (in.readNBytes(part, 0, length) < length) {
                        throw archive.source().corrupt(entry.name() + " ends early");
                    }
                    return part;
                } catch (IOException e) {
                    throw SafeMessages.failure(archive.source().label(), e);
                }
            };
        }
    }
}

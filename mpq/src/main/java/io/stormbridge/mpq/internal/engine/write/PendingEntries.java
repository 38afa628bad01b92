package io.stormbridge.mpq.internal.engine.write;

import static io.stormbridge.internal.LittleEndian.put32;
import static io.stormbridge.internal.LittleEndian.put64;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.internal.crypto.JenkinsHash;
import io.stormbridge.mpq.internal.crypto.NameHash;
import io.stormbridge.mpq.internal.engine.read.AttributesFile;
import io.stormbridge.mpq.internal.engine.read.ListfileNames;
import io.stormbridge.mpq.internal.engine.table.ArchiveHeader;
import io.stormbridge.mpq.internal.engine.table.ArchiveTables;
import io.stormbridge.mpq.internal.engine.table.BetTable;
import io.stormbridge.mpq.internal.engine.table.BlockRow;
import io.stormbridge.mpq.internal.engine.table.HashTable;
import io.stormbridge.mpq.internal.engine.table.HetTable;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.EntryAddition;
import io.stormbridge.mpq.internal.spi.EntryRules;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The list of entries of the archive that is being written, with the block that each points to. It starts from the old
 * archive's tables, if there are any, and takes the removals, renames and additions. It then assigns hash slots and
 * block numbers, and supplies the content of the hash table, {@code (listfile)} and {@code (attributes)}.
 */
final class PendingEntries {
    private final List<Entry> entries = new ArrayList<>();
    private final BitSet everUsed = new BitSet();
    private int slots;
    private boolean classic = true;
    private boolean extended;

    /** A block on its way into the new archive. Several entries may share one. */
    static final class Row {
        /** The block's number in the original, or {@link HashTable#NONE}. */
        final int origin;

        BlockRow block;
        AttributesFile.Row attributes;
        int index = HashTable.NONE;

        Row(int origin, BlockRow block, AttributesFile.Row attributes) {
            this.origin = origin;
            this.block = block;
            this.attributes = attributes;
        }
    }

    /** A name, or the hashes that are all that is known of it. */
    static final class Entry {
        Row row;
        byte @Nullable [] name;

        /** The name that the stored bytes are encrypted with. */
        byte @Nullable [] keyName;

        long check;
        long hetHash;
        int locale;
        int slot = HashTable.NONE;
        boolean renamed;

        Entry(Row row) {
            this.row = row;
        }

        private void name(byte[] newName) {
            name = newName;
            check = NameHash.check(newName);
        }

        long hetHash() {
            return name == null ? hetHash : JenkinsHash.hash(name) | Long.MIN_VALUE;
        }
    }

    /** Starts a new archive. */
    PendingEntries(int version) {
        extended = version >= 3;
    }

    /** Takes over the entries of an archive, each in its slot. */
    PendingEntries(ArchiveTables directory, ListfileNames names, AttributesFile attributes) {
        Row[] rows = new Row[directory.blockLimit()];
        Entry[] firstEntries = new Entry[rows.length];
        for (int index = 0; index < rows.length; index++) {
            BlockRow block = directory.block(index);
            if (block != null) {
                rows[index] = new Row(index, block, attributes.row(index));
            }
        }
        HashTable table = directory.hashTable();
        classic = table != null;
        if (table != null) {
            slots = table.slots();
            for (int slot = 0; slot < table.rows(); slot++) {
                everUsed.set(slot, !table.isNeverUsed(slot));
                int index = table.blockIndex(slot);
                if (directory.block(index) != null) {
                    Entry entry = new Entry(rows[index]);
                    entry.slot = slot;
                    entry.check = table.check(slot);
                    entry.locale = table.locale(slot);
                    entry.name = names.stored(index, entry.check);
                    entries.add(entry);
                    firstEntries[index] = Objects.requireNonNullElse(firstEntries[index], entry);
                }
            }
        }
        HetTable het = directory.het();
        BetTable bet = directory.bet();
        if (het != null && bet != null) {
            extended = true;
            het.blocksByHash(bet).forEach((hash, index) -> {
                if (rows[index] != null) {
                    if (firstEntries[index] == null) {
                        firstEntries[index] = slotless(rows[index], names.get(index));
                    }
                    firstEntries[index].hetHash = hash;
                }
            });
        }
        entries.forEach(entry -> entry.keyName = entry.name);
        entries.sort(Comparator.comparingInt(entry -> entry.row.origin));
    }

    private Entry slotless(Row row, @Nullable String name) {
        Entry entry = new Entry(row);
        if (name != null) {
            entry.name(MpqNames.encode(name));
        }
        entries.add(entry);
        return entry;
    }

    List<Entry> entries() {
        return entries;
    }

    boolean hasClassicTables() {
        return classic;
    }

    boolean hasExtendedTables() {
        return extended;
    }

    void useTables(boolean classicPair, boolean extendedPair) {
        classic = classicPair;
        extended = extendedPair;
    }

    /**
     * Gives up the old slots for a table of this size. The slot at which a nameless entry's probe starts is unknown. So
     * if there are such entries, every free slot is marked as deleted, which makes each probe search the whole table.
     */
    void startHashTable(int size) {
        int nameless = 0;
        for (Entry entry : entries) {
            entry.slot = entry.name == null ? nameless++ : HashTable.NONE;
        }
        slots = size;
        everUsed.clear();
        everUsed.set(0, size, nameless > 0);
    }

    /** Removes and renames. Decoys that a name was hiding go too, or they would take its place. */
    void change(List<MpqEntry> removed, List<EditPlan.Rename> renamed) {
        record Name(long check, int locale) {}
        record Place(int slot, int block) {}
        Set<Name> goneNames = new HashSet<>();
        Set<Place> gonePlaces = new HashSet<>();
        Map<Place, EditPlan.Rename> renames = new HashMap<>();
        List<MpqEntry> gone = new ArrayList<>(removed);
        for (EditPlan.Rename rename : renamed) {
            gone.add(rename.entry());
            renames.put(new Place(rename.entry().hashIndex(), rename.entry().blockIndex()), rename);
        }
        for (MpqEntry entry : gone) {
            gonePlaces.add(new Place(entry.hashIndex(), entry.blockIndex()));
            if (entry.named()) {
                goneNames.add(new Name(NameHash.check(MpqNames.encode(entry.name())), entry.locale()));
            }
        }
        List<Entry> kept = new ArrayList<>(entries.size());
        for (Entry entry : entries) {
            Place place = new Place(entry.slot, entry.row.origin);
            if (!gonePlaces.contains(place)) {
                place = new Place(HashTable.NONE, entry.row.origin);
            }
            EditPlan.Rename rename = renames.remove(place);
            if (rename != null) {
                rename(entry, rename);
                kept.add(entry);
            } else if (!gonePlaces.contains(place) && !goneNames.contains(new Name(entry.check, entry.locale))) {
                kept.add(entry);
            }
        }
        entries.clear();
        entries.addAll(kept);
    }

    private static void rename(Entry entry, EditPlan.Rename rename) {
        if (rename.entry().named()) {
            entry.keyName = MpqNames.encode(rename.entry().name());
        }
        entry.name(MpqNames.encode(rename.newName()));
        entry.locale = rename.entry().locale();
        entry.slot = HashTable.NONE;
        entry.renamed = true;
    }

    void add(EntryAddition addition, Row row) {
        Entry entry = new Entry(row);
        entry.name(MpqNames.encode(addition.name()));
        entry.locale = addition.locale();
        entries.add(entry);
    }

    /** Sizes the hash table for the present entries and this many more. */
    void makeRoom(EditPlan plan, int more) throws MpqException {
        int needed = classic ? plan.slotsFor(entries.size() + more, slots) : slots;
        if (needed == slots) {
            return;
        }
        List<Entry> placed =
                entries.stream().filter(e -> e.slot != HashTable.NONE).toList();
        if (placed.stream().anyMatch(entry -> entry.name == null)) {
            throw plan.unknownNames("grow the hash table beyond its " + slots + " slots");
        }
        // Of two slots with one name, the order in which a probe meets them decides.
        int mask = slots - 1;
        List<Entry> inProbeOrder = placed.stream()
                .sorted(Comparator.comparingInt(e -> (e.slot - NameHash.START.of(requireNonNull(e.name))) & mask))
                .toList();
        slots = needed;
        everUsed.clear();
        placed.forEach(entry -> entry.slot = HashTable.NONE);
        place(inProbeOrder, plan);
    }

    /** Gives each named entry without a slot the first on its probe path that is free or deleted. */
    private void place(List<Entry> candidates, EditPlan plan) throws MpqException {
        BitSet taken = new BitSet(slots);
        entries.stream().filter(e -> e.slot != HashTable.NONE).forEach(e -> taken.set(e.slot));
        // As in HashTable.candidates, a size that is no power of two confines a probe to an aligned span.
        int span = Integer.lowestOneBit(slots);
        for (Entry entry : candidates) {
            if (entry.slot == HashTable.NONE && entry.name != null) {
                int start = NameHash.START.of(entry.name) & (slots - 1);
                int first = start & -span;
                int slot = taken.nextClearBit(start);
                slot = slot < first + span ? slot : taken.nextClearBit(first);
                if (slot >= first + span) {
                    throw plan.rules().unsupported("the hash table has no slot for " + MpqNames.decode(entry.name));
                }
                taken.set(slot);
                everUsed.set(slot);
                entry.slot = slot;
            }
        }
    }

    /** Numbers the blocks without gaps, in the order of their entries, and returns them. */
    List<Row> rows() {
        entries.forEach(entry -> entry.row.index = HashTable.NONE);
        List<Row> rows = new ArrayList<>(entries.size());
        for (Entry entry : entries) {
            if (entry.row.index == HashTable.NONE) {
                entry.row.index = rows.size();
                rows.add(entry.row);
            }
        }
        return rows;
    }

    /** Returns the plain hash table. Old entries keep their slots, since the start of a nameless one's is unknown. */
    byte[] hashTable(EditPlan plan) throws MpqException {
        place(entries, plan);
        byte[] table = new byte[slots * ArchiveHeader.Table.ROW_BYTES];
        Arrays.fill(table, (byte) -1);
        everUsed.stream()
                .forEach(slot ->
                        put32(table, slot * ArchiveHeader.Table.ROW_BYTES + HashTable.BLOCK_INDEX, HashTable.DELETED));
        for (Entry entry : entries) {
            if (entry.slot != HashTable.NONE) {
                int at = entry.slot * ArchiveHeader.Table.ROW_BYTES;
                put64(table, at, entry.check);
                put32(table, at + HashTable.LOCALE, entry.locale);
                put32(table, at + HashTable.BLOCK_INDEX, entry.row.index);
            }
        }
        return table;
    }

    /** Returns the known names, sorted without regard to case, each once and with CRLF after it. */
    byte[] listfile() {
        Map<String, byte[]> lines = new TreeMap<>();
        for (Entry entry : entries) {
            if (entry.name != null && !EntryRules.isInternal(new String(entry.name, ISO_8859_1))) {
                lines.putIfAbsent(folded(entry.name), entry.name);
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (byte[] line : lines.values()) {
            out.writeBytes(line);
            out.write('\r');
            out.write('\n');
        }
        return out.toByteArray();
    }

    private static String folded(byte[] name) {
        byte[] lower = name.clone();
        for (int i = 0; i < lower.length; i++) {
            if (lower[i] >= 'A' && lower[i] <= 'Z') {
                lower[i] = (byte) (lower[i] + 'a' - 'A');
            }
        }
        return new String(lower, ISO_8859_1);
    }

    /** Returns what {@code (attributes)} is to record about each numbered block. */
    List<AttributesFile.BlockAttributes> attributes() {
        return rows().stream()
                .map(row -> new AttributesFile.BlockAttributes(row.index, row.attributes, row.block.has(MpqFlag.PATCH)))
                .toList();
    }
}

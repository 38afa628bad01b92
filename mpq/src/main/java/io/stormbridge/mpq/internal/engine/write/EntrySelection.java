package io.stormbridge.mpq.internal.engine.write;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.MpqVerification;
import io.stormbridge.mpq.internal.engine.read.JavaArchive;
import io.stormbridge.mpq.internal.engine.table.ArchiveHeader;
import io.stormbridge.mpq.internal.engine.table.ArchiveTables;
import io.stormbridge.mpq.internal.engine.table.BlockRow;
import io.stormbridge.mpq.internal.engine.table.HashTable;
import io.stormbridge.mpq.internal.name.GameNames;
import io.stormbridge.mpq.internal.name.PlaceholderName;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.EntryRules;
import io.stormbridge.mpq.internal.spi.WindowsFileTimes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the entries that a rebuild takes over, and accounts for every other entry. A <em>decoy</em> is hidden by
 * another entry of its name, so no game loads it, and leaving it out only earns a remark. Any other entry that is left
 * out is a <em>loss</em>. Nameless entries are taken over with the hashes of their names, so the game still finds them.
 */
public final class EntrySelection {
    /** A rebuilt archive may add {@code (listfile)}, {@code (attributes)} and {@code (signature)}. */
    private static final int OWN_ENTRIES = 3;

    private final JavaArchive archive;
    private final ArchiveTables tables;
    private final int version;
    private final PendingEntries catalog;
    private final List<String> losses = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    /** The chosen entries, grouped by their content so that shared content is stored once. */
    private final Map<Content, List<PendingEntries.Entry>> chosen = new LinkedHashMap<>();

    private final Map<Content, Optional<String>> failures = new HashMap<>();
    private final boolean keepsSlots;
    private final boolean sameSectors;

    /** The chosen blocks that cannot be decrypted, and are copied as they are. */
    private final Set<BlockRow> sealed = new HashSet<>();

    /** Stored bytes and the name that decides how they are read, which is empty where it makes no difference. */
    private record Content(BlockRow block, String name) {}

    private record Lookup(long check, int locale) {
        static Lookup of(PendingEntries.Entry entry) {
            return new Lookup(entry.check, entry.locale);
        }
    }

    /** Reads every entry, and chooses those that an archive of this format can hold. */
    public EntrySelection(JavaArchive archive, MpqFormat format) throws MpqException {
        this.archive = archive;
        version = format.version();
        sameSectors = version == archive.header().version()
                && format.sectorSize() == archive.header().sectorSize();
        tables = archive.directory();
        catalog = new PendingEntries(tables, archive.names(), archive.attributes());
        List<PendingEntries.Entry> candidates = new ArrayList<>(catalog.entries());
        candidates.removeIf(entry -> EntryRules.isInternal(nameOf(entry)));
        keepsSlots = isSoundWithRoomFor(candidates.size());
        Set<Lookup> ambiguous = keepsSlots ? Set.of() : sharedByNameless(candidates);
        catalog.entries().clear();
        for (PendingEntries.Entry entry : candidates) {
            if (ambiguous.contains(Lookup.of(entry))) {
                losses.add(label(entry) + ": its unknown name is needed to tell it from a decoy");
            } else {
                consider(entry);
            }
        }
        if (tables.hasDamagedClassicTables() && !tables.malformed()) {
            remarks.add("The hash or block table is damaged, so the archive may once have had more entries");
        }
    }

    /** A protector's table may claim slots that it lacks, have an odd size, or be full. */
    private boolean isSoundWithRoomFor(int entries) {
        HashTable table = tables.hashTable();
        return table != null
                && !tables.hasDamagedClassicTables()
                && table.rows() == table.slots()
                && Integer.bitCount(table.slots()) == 1
                && table.slots() <= EditPlan.MAX_SLOTS
                && entries + OWN_ENTRIES <= table.slots();
    }

    /** Which of two slots with one name is found depends on where the probe starts, and only the name tells that. */
    private static Set<Lookup> sharedByNameless(List<PendingEntries.Entry> entries) {
        Map<Lookup, BlockRow> first = new HashMap<>();
        Set<Lookup> shared = new HashSet<>();
        for (PendingEntries.Entry entry : entries) {
            if (entry.name == null && entry.slot != HashTable.NONE) {
                BlockRow other = first.putIfAbsent(Lookup.of(entry), entry.row.block);
                if (other != null && !other.equals(entry.row.block)) {
                    shared.add(Lookup.of(entry));
                }
            }
        }
        return shared;
    }

    private void consider(PendingEntries.Entry entry) throws MpqException {
        String label = label(entry);
        if (entry.name != null && entry.slot != HashTable.NONE) {
            int preferred = GameNames.firstLocale(nameOf(entry));
            boolean usual = entry.locale == MpqEntry.NEUTRAL_LOCALE || entry.locale == preferred;
            ArchiveTables.Match found = tables.find(entry.name, usual ? preferred : entry.locale);
            if (found == null || (!usual && !hasLocale(found, entry.locale))) {
                losses.add(label + ": no lookup of its name leads to it");
                return;
            }
            if (found.row() != entry.slot
                    && !(found.row() == HashTable.NONE && found.blockIndex() == entry.row.origin)) {
                remarks.add("Leaving out a decoy that another entry of its name hides: " + label);
                return;
            }
            if (usual && entry.locale != MpqEntry.NEUTRAL_LOCALE) {
                remarks.add("Moving to the neutral locale: " + label);
                entry.locale = MpqEntry.NEUTRAL_LOCALE;
            }
        }
        // The tables of formats 3 and 4 give each block a single name.
        boolean byName = entry.name != null && (version >= 3 || entry.row.block.has(MpqFlag.ENCRYPTED));
        Content content = new Content(entry.row.block, byName ? nameOf(entry) : "");
        String obstacle = formatObstacle(entry);
        if (obstacle == null && !failures.containsKey(content)) {
            failures.put(content, readFailure(entry));
        }
        Optional<String> loss =
                obstacle != null ? Optional.of(obstacle) : failures.getOrDefault(content, Optional.empty());
        if (loss.isPresent()) {
            losses.add(label + ": " + loss.get());
        } else {
            catalog.entries().add(entry);
            chosen.computeIfAbsent(content, key -> new ArrayList<>(1)).add(entry);
        }
    }

    private boolean hasLocale(ArchiveTables.Match match, int locale) {
        HashTable table = tables.hashTable();
        return table != null && match.row() != HashTable.NONE && table.locale(match.row()) == locale;
    }

    private @Nullable String formatObstacle(PendingEntries.Entry entry) {
        boolean gainsHet = version >= 3 && archive.header().version() < 3;
        if (entry.name == null && (gainsHet || (version < 3 && entry.slot == HashTable.NONE))) {
            return "format " + version + " hashes names in another way, and its name is unknown";
        }
        return gainsHet && entry.locale != MpqEntry.NEUTRAL_LOCALE ? "format " + version + " has no locales" : null;
    }

    /** Returns why the entry cannot be read. A wrong checksum only earns a remark, since the games do not check it. */
    private Optional<String> readFailure(PendingEntries.Entry entry) throws MpqException {
        MpqEntry described = describe(entry);
        if (described.has(MpqFlag.PATCH)) {
            return Optional.of("it is a patch, which cannot be stored again without the archive that it patches");
        }
        MpqVerification verdict = archive.verify(described);
        if (verdict.isSound()) {
            return Optional.empty();
        }
        if (verdict.unreadable().equals(Optional.of(Reason.UNKNOWN_KEY)) && canCopySealed(entry.row.block)) {
            sealed.add(entry.row.block);
            remarks.add("Keeping an entry encrypted, because its key is unknown: " + label(entry));
            return Optional.empty();
        }
        try (InputStream in = archive.newInputStream(described)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            if (e instanceof MpqException typed && typed.reason() != Reason.IO) {
                // The line for the loss already starts with the entry's name.
                String detail = typed.detail();
                String name = described.name();
                return Optional.of(detail.startsWith(name + " ") ? "it" + detail.substring(name.length()) : detail);
            }
            throw SafeMessages.failure(archive.source().label(), e);
        }
        remarks.add("Keeping an entry that does not match its old checksum: " + label(entry));
        return Optional.empty();
    }

    /**
     * Without its key, a block can be copied only if its length is certain. If the key depends on the block's offset,
     * that offset must also be free in the new archive, which is certain after the short headers of formats 1 and 2.
     */
    private boolean canCopySealed(BlockRow block) {
        ArchiveHeader header = archive.header();
        boolean adjusted = block.has(MpqFlag.ADJUSTED_KEY);
        long start = adjusted ? header.position() + block.offset() : header.locate(block.offset());
        return sameSectors
                && !block.isPacked()
                && (!adjusted || (version <= 2 && block.offset() >= header.size()))
                && archive.source().holds(start, block.size());
    }

    boolean isSealed(PendingEntries.Entry entry) {
        return entry.name == null && sealed.contains(entry.row.block);
    }

    /** Describes an entry that still has its old block, so that the old archive can read it. */
    static MpqEntry describe(PendingEntries.Entry entry) {
        BlockRow block = entry.row.block;
        return new MpqEntry(
                nameOf(entry),
                entry.name != null,
                entry.locale,
                entry.slot,
                entry.row.origin,
                block.offset(),
                block.size(),
                block.storedSize(),
                block.flags(),
                WindowsFileTimes.instant(entry.row.attributes.time()));
    }

    private static String nameOf(PendingEntries.Entry entry) {
        return entry.name != null ? MpqNames.decode(entry.name) : PlaceholderName.of(entry.row.origin);
    }

    private static String label(PendingEntries.Entry entry) {
        boolean neutral = entry.locale == MpqEntry.NEUTRAL_LOCALE;
        return nameOf(entry) + (neutral ? "" : " (locale %04X)".formatted(entry.locale));
    }

    public List<String> losses() {
        return losses;
    }

    public List<String> remarks() {
        return remarks;
    }

    public int count() {
        return chosen.values().stream().mapToInt(List::size).sum();
    }

    /** Returns the unpacked size of the content that is taken over. */
    public long bytes() {
        return chosen.keySet().stream()
                .mapToLong(content -> content.block().size())
                .sum();
    }

    List<List<PendingEntries.Entry>> groups() {
        return List.copyOf(chosen.values());
    }

    /** Tells whether the old hash table is sound and has room, so that the entries can keep their slots. */
    boolean canKeepSlots() {
        return keepsSlots;
    }

    /** Returns the chosen entries, with the tables that the new archive needs for them. */
    PendingEntries catalog(EditPlan plan, boolean fixedSlots) throws MpqException {
        List<PendingEntries.Entry> nameless =
                catalog.entries().stream().filter(entry -> entry.name == null).toList();
        boolean classic = nameless.stream().allMatch(entry -> entry.slot != HashTable.NONE);
        catalog.useTables(classic, version >= 3 && nameless.stream().allMatch(entry -> entry.hetHash < 0 || !classic));
        if (classic && !(keepsSlots && (fixedSlots || !nameless.isEmpty()))) {
            catalog.startHashTable(plan.slotsFor(count() + OWN_ENTRIES, 0));
        }
        return catalog;
    }
}

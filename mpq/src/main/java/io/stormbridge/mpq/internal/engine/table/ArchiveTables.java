package io.stormbridge.mpq.internal.engine.table;

import io.stormbridge.internal.Cancellation;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import io.stormbridge.mpq.internal.spi.EditPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Loads an archive's tables and looks names up in them. An archive has the classic pair (the hash and block tables),
 * the extended pair (HET and BET) or both, and this class hides the difference. A block is <em>live</em> if it is
 * marked as existing and, in the classic pair, a hash slot points to it.
 */
public final class ArchiveTables {
    private static final int DEFAULT_SLOTS = 4096;

    private final ArchiveHeader header;
    private @Nullable HashTable hashTable;
    private @Nullable HetTable het;
    private @Nullable BetTable bet;
    private @Nullable BlockRow[] blocks = {};
    private boolean cut;
    private boolean classicDamaged;
    private @Nullable MpqException damage;

    /** Where a lookup ended: a live block, and the hash table's row or {@link HashTable#NONE}. */
    public record Match(int row, int blockIndex, BlockRow block) {}

    private ArchiveTables(ArchiveHeader header) {
        this.header = header;
    }

    /**
     * Loads the tables. If an archive has both pairs, one undamaged pair is enough. Where they disagree, the classic
     * pair wins.
     */
    public static ArchiveTables read(ArchiveSource source, ArchiveHeader header, FormatDialect dialect, int maxRows)
            throws MpqException {
        TableReader reader = new TableReader(source, header, maxRows);
        ArchiveTables directory = new ArchiveTables(header);
        boolean extended = directory.readExtended(reader);
        boolean classic = directory.readClassic(source, dialect, reader);
        directory.classicDamaged |= !classic && header.hash().rows() > 0;
        if (!extended && !classic) {
            throw directory.damage != null ? directory.damage : source.corrupt("the archive has no hash table");
        }
        return directory;
    }

    private boolean readExtended(TableReader reader) throws MpqException {
        if (header.het().offset() == 0 || header.het().storedSize() == 0) {
            return false;
        }
        try {
            het = new HetTable(reader, header);
            BetTable table = new BetTable(reader, header, het);
            blocks = new BlockRow[table.size()];
            for (int index = 0; index < blocks.length; index++) {
                Cancellation.checkStep(index, index + 1);
                blocks[index] = table.live(index);
            }
            bet = table;
            return true;
        } catch (MpqException e) {
            return tolerate(e);
        }
    }

    private boolean readClassic(ArchiveSource source, FormatDialect dialect, TableReader reader) throws MpqException {
        if (header.hash().rows() == 0) {
            hashTable = header.het().storedSize() == 0 ? HashTable.empty(DEFAULT_SLOTS) : null;
            cut = hashTable != null && header.block().rows() > 0 && reader.isCut(header.block());
            return hashTable != null;
        }
        try {
            HashTable table = HashTable.read(reader, header);
            hashTable = table;
            classicDamaged = table.rows() < table.slots();
            cut = reader.isCut(header.hash());
            if (header.block().rows() > 0) {
                BlockTable blockTable = new BlockTable(source, header, dialect, reader, table);
                cut |= reader.isCut(header.block());
                link(table, blockTable);
            }
            return true;
        } catch (MpqException e) {
            return tolerate(e);
        }
    }

    private boolean tolerate(MpqException failure) throws MpqException {
        if (failure.reason() != Reason.CORRUPT) {
            throw failure;
        }
        damage = failure;
        return false;
    }

    /**
     * Keeps the blocks that hash slots point to. If the file ends inside a table, the blocks are renumbered as StormLib
     * renumbers them.
     */
    private void link(HashTable table, BlockTable blockTable) {
        blocks = Arrays.copyOf(blocks, Math.max(blocks.length, blockTable.size()));
        Map<Integer, Integer> newNumbers = new HashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            Cancellation.checkStep(row, row + 1);
            int index = table.blockIndex(row);
            BlockRow block = blockTable.live(index, malformed());
            if (block != null) {
                if (cut) {
                    newNumbers.putIfAbsent(index, newNumbers.size());
                    int stored = index;
                    index = newNumbers.getOrDefault(stored, stored);
                    if (bet != null && index != stored) {
                        // The HET table would lead the name that had this number to another entry's content.
                        bet.forgetName(index);
                    }
                    table.setBlockIndex(row, index);
                }
                blocks[index] = block;
            }
        }
    }

    /** Tells whether the hash table lacks slots that it claims, or only the HET and BET tables could be read. */
    public boolean hasDamagedClassicTables() {
        return classicDamaged;
    }

    public boolean malformed() {
        return header.malformed() || cut;
    }

    public @Nullable HashTable hashTable() {
        return hashTable;
    }

    /** Returns one more than the highest number that a live block can have. */
    public int blockLimit() {
        return blocks.length;
    }

    /** Returns how many blocks the archive declares, dead ones included. */
    public int declaredBlocks() {
        return header.block().rows() == 0 && hashTable == null && bet != null
                ? bet.size()
                : header.block().rows();
    }

    /** Returns the block with this number if it is live. */
    public @Nullable BlockRow block(int index) {
        return index >= 0 && index < blocks.length ? blocks[index] : null;
    }

    /** Tells whether the tables have this name in the neutral locale, if only for a block that is not live. */
    public boolean mentions(byte[] name) {
        return find(name, MpqEntry.NEUTRAL_LOCALE) != null
                || (hashTable != null && hashTable.find(name, MpqEntry.NEUTRAL_LOCALE) != HashTable.NONE);
    }

    /** Looks a name up. The HET table is asked only when the classic one has no slot for it. */
    public @Nullable Match find(byte[] name, int locale) {
        if (hashTable != null) {
            int row = hashTable.find(name, locale);
            if (row != HashTable.NONE) {
                return match(row, hashTable.blockIndex(row));
            }
        }
        return het != null && bet != null ? match(HashTable.NONE, het.find(name, bet)) : null;
    }

    public @Nullable Match match(int row, int blockIndex) {
        BlockRow block = block(blockIndex);
        return block == null ? null : new Match(row, blockIndex, block);
    }

    /** Returns the live entries in listing order: one for each slot, or for each block when there are no slots. */
    public List<Match> matches() {
        List<Match> matches = new ArrayList<>();
        int count = hashTable != null ? hashTable.rows() : blocks.length;
        for (int i = 0; i < count; i++) {
            Cancellation.checkStep(i, i + 1);
            Match match = hashTable != null ? match(i, hashTable.blockIndex(i)) : match(HashTable.NONE, i);
            if (match != null) {
                matches.add(match);
            }
        }
        return matches;
    }

    public @Nullable HetTable het() {
        return het;
    }

    public @Nullable BetTable bet() {
        return bet;
    }

    public MpqInfo info(boolean damagedAttributes) {
        int fileCount = 0;
        for (BlockRow block : blocks) {
            fileCount += block != null && !block.has(MpqFlag.PATCH) ? 1 : 0;
        }
        return new MpqInfo(
                header.version(),
                header.position(),
                header.size(),
                header.archiveSize(),
                (int) header.sectorSize(),
                fileCount,
                hashTable != null ? hashTable.slots() : EditPlan.MAX_SLOTS,
                header.userData(),
                het != null && header.bet().offset() != 0,
                malformed() || damagedAttributes);
    }
}

package io.stormbridge.mpq.internal.engine.write;

import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.internal.engine.table.BlockRow;
import io.stormbridge.mpq.internal.spi.ArchiveTail;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.EntryAddition;
import java.util.HashSet;
import java.util.Set;

/**
 * Counts how an edit uses the bytes of the old file, and so decides whether appending is worthwhile and when to compact.
 * Removed entries and old tables leave unused space. A large archive is compacted once that space exceeds the space of
 * its entries, so the file stays within twice its compact size, and a rewrite is rare next to the edits that led to it.
 *
 * @param file the size of the old file
 * @param data the size of the old file from where the first entry can lie
 * @param staying the stored size of the entries that stay as they are
 * @param rekeyed the stored size of the encrypted entries that are renamed, and so must be written with a new key
 * @param added the unpacked size of the new entries
 */
record SpaceUse(long file, long data, long staying, long rekeyed, long added) {
    /** Format 1 ends at 4 GiB. This limit leaves room for the largest tables and for sectors that do not shrink. */
    private static final long FORMAT_1_LIMIT = (4L << 30) - (128 << 20);

    static SpaceUse of(EditPlan plan, WriteLayout frame, PendingEntries catalog, long fileSize) {
        Set<PendingEntries.Row> counted = new HashSet<>();
        long staying = 0;
        long rekeyed = 0;
        for (PendingEntries.Entry entry : catalog.entries()) {
            BlockRow block = entry.row.block;
            long length = block.storedSize() + frame.trailerSize(block.storedSize());
            if (entry.renamed && block.has(MpqFlag.ENCRYPTED)) {
                rekeyed += length;
            } else if (counted.add(entry.row)) {
                staying += length;
            }
        }
        long added = 0;
        for (EntryAddition addition : plan.added()) {
            added += addition.content().size();
        }
        return new SpaceUse(fileSize, fileSize - frame.dataStart(), staying, rekeyed, added);
    }

    /** A tail is written twice, to a draft and then to the archive, so a large change costs less as a rewrite. */
    boolean favorsAppending(int version) {
        return file >= ArchiveTail.MIN_ARCHIVE_BYTES
                && rekeyed + added <= staying
                && data - staying <= staying
                && !nearsLimit(version);
    }

    boolean needsCompacting(int version) {
        long used = staying + rekeyed;
        return (file >= ArchiveTail.MIN_ARCHIVE_BYTES && data - used > used) || nearsLimit(version);
    }

    private boolean nearsLimit(int version) {
        return version == 1 && file + rekeyed + added > FORMAT_1_LIMIT;
    }
}

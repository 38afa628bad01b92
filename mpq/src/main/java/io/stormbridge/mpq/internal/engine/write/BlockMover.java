package io.stormbridge.mpq.internal.engine.write;

import static java.util.Objects.requireNonNull;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import io.stormbridge.mpq.internal.engine.read.EntryReader;
import io.stormbridge.mpq.internal.engine.read.EntrySectorReader;
import io.stormbridge.mpq.internal.engine.read.JavaArchive;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import io.stormbridge.mpq.internal.engine.table.ArchiveHeader;
import io.stormbridge.mpq.internal.engine.table.ArchiveTables;
import io.stormbridge.mpq.internal.engine.table.BlockRow;
import io.stormbridge.mpq.internal.name.PlaceholderName;
import io.stormbridge.mpq.internal.spi.EditPlan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Copies the entries that an edit keeps from the old archive to the new one, without decompressing them. Normally they
 * stay at the same offsets; compacting moves them together to close the gaps. An entry's key depends on its name and
 * sometimes on its offset, so an encrypted entry is encrypted again when its key changes.
 */
final class BlockMover {
    private static final int COPY_BYTES = 256 << 10;
    private static final long LOW_32 = 0xFFFF_FFFFL;

    private final ArchiveSource source;
    private final ArchiveHeader header;
    private final EntryReader reader;
    private final WriteLayout frame;
    private final ArchiveOutput out;
    private final EditPlan plan;
    private final byte[] buffer;

    /**
     * The stretch of the old file that a block needs.
     *
     * @param fixed whether it cannot move, because its key depends on its place and is unknown
     */
    private record Extent(PendingEntries.Entry entry, long start, long end, boolean fixed) {}

    BlockMover(JavaArchive archive, WriteLayout frame, ArchiveOutput out, EditPlan plan) {
        source = archive.source();
        header = archive.header();
        reader = archive.reader();
        this.frame = frame;
        this.out = out;
        this.plan = plan;
        buffer = new byte[(int) Math.min(COPY_BYTES, source.size())];
    }

    /** Copies what precedes the header and the kept entries. {@code old} has every block of the original. */
    void move(List<PendingEntries.Entry> kept, ArchiveTables old, boolean compact) throws IOException {
        copy(0, frame.dataStart());
        Map<Long, Integer> users = new HashMap<>();
        kept.forEach(entry -> users.merge(entry.row.block.offset(), 1, Integer::sum));
        List<PendingEntries.Entry> staying = new ArrayList<>(kept.size());
        List<PendingEntries.Entry> parting = new ArrayList<>();
        for (PendingEntries.Entry entry : kept) {
            // Bytes that serve another name as well cannot take a new key.
            boolean shared = users.getOrDefault(entry.row.block.offset(), 0) > 1;
            (shared && entry.renamed && isEncrypted(entry.row.block) ? parting : staying).add(entry);
        }
        if (compact) {
            compact(staying);
        } else {
            copy(frame.dataStart(), endOfData(staying, old));
            for (PendingEntries.Entry entry : staying) {
                relocate(entry, 0);
            }
        }
        for (PendingEntries.Entry entry : parting) {
            appendCopy(entry);
        }
    }

    /** For an output that continues the old file, copies only the entries that need a new key. */
    void appendRekeyed(List<PendingEntries.Entry> kept) throws IOException {
        for (PendingEntries.Entry entry : kept) {
            if (entry.renamed && isEncrypted(entry.row.block)) {
                appendCopy(entry);
            }
        }
    }

    private void appendCopy(PendingEntries.Entry entry) throws IOException {
        entry.row = new PendingEntries.Row(entry.row.origin, entry.row.block, entry.row.attributes);
        Extent extent = extent(entry);
        long shift = out.size() - extent.start();
        copy(extent.start(), extent.end());
        relocate(entry, shift);
    }

    /** Stored sizes can be false, so the data is only taken to end where a table or a dropped block begins. */
    private long endOfData(List<PendingEntries.Entry> kept, ArchiveTables old) {
        long claimed = frame.dataStart();
        for (PendingEntries.Entry entry : kept) {
            BlockRow block = entry.row.block;
            long length = block.isPacked() ? block.storedSize() : block.size();
            if (block.size() > 0) {
                claimed = Math.max(claimed, start(block) + Math.max(1, length) + frame.trailerSize(length));
            } else {
                claimed = Math.max(claimed, start(block));
            }
        }
        List<Long> starts = new ArrayList<>();
        for (ArchiveHeader.Table table : List.of(header.hash(), header.block(), header.het(), header.bet())) {
            starts.add(header.locate(table.offset()));
        }
        for (int index = 0; index < old.blockLimit(); index++) {
            BlockRow block = old.block(index);
            if (block != null && block.size() > 0) {
                starts.add(start(block));
            }
        }
        long end = source.size();
        for (long start : starts) {
            end = start >= claimed ? Math.min(end, start) : end;
        }
        return end;
    }

    /** Moves each run of overlapping blocks down as a whole, which mostly means one block at a time. */
    private void compact(List<PendingEntries.Entry> kept) throws IOException {
        Map<PendingEntries.Row, PendingEntries.Entry> owners = new LinkedHashMap<>();
        kept.forEach(entry -> owners.merge(entry.row, entry, (first, next) -> first.keyName != null ? first : next));
        List<Extent> extents = new ArrayList<>(owners.size());
        for (PendingEntries.Entry entry : owners.values()) {
            BlockRow block = entry.row.block;
            if (block.size() == 0) {
                entry.row.block = new BlockRow(frame.dataStart() - frame.position(), 0, 0, block.flags());
            } else {
                extents.add(extent(entry));
            }
        }
        extents.sort(Comparator.comparingLong(Extent::start));
        for (int first = 0, next; first < extents.size(); first = next) {
            long end = extents.get(first).end();
            for (next = first + 1; next < extents.size() && extents.get(next).start() < end; next++) {
                end = Math.max(end, extents.get(next).end());
            }
            moveRun(extents.subList(first, next), end);
        }
    }

    private void moveRun(List<Extent> run, long end) throws IOException {
        long start = run.get(0).start();
        boolean fixed = start < frame.dataStart();
        for (Extent extent : run) {
            fixed |= extent.fixed() || (run.size() > 1 && hasAdjustedKey(extent.entry().row.block));
        }
        if (fixed) {
            out.appendZeros(start - out.size());
        }
        long shift = fixed ? 0 : out.size() - start;
        copy(fixed ? out.size() : start, end);
        for (Extent extent : run) {
            relocate(extent.entry(), shift);
        }
    }

    /** The sector table, where it can be read, tells more than a stored size that a protector may have chosen. */
    private Extent extent(PendingEntries.Entry entry) throws MpqException {
        BlockRow block = entry.row.block;
        long start = start(block);
        long end = start + Math.max(block.storedSize(), block.isPacked() ? 0 : block.size());
        boolean fixed = false;
        try {
            EntrySectorReader stored = open(entry);
            long first = stored.position(0);
            end = Math.max(stored.end(), first < start ? start + stored.tableLength() : start);
            start = Math.min(start, first);
        } catch (MpqException e) {
            if (e.reason() == Reason.IO) {
                throw e;
            }
            fixed = hasAdjustedKey(block);
        }
        if (frame.rawChunkSize() != 0) {
            end = Math.max(end, start + block.storedSize() + frame.trailerSize(block.storedSize()));
        }
        return new Extent(entry, Math.min(start, source.size()), Math.min(end, source.size()), fixed);
    }

    /** Records where a block has been copied to, and encrypts the copy anew if its place or name gives another key. */
    private void relocate(PendingEntries.Entry entry, long shift) throws IOException {
        BlockRow block = entry.row.block;
        long offset = frame.version() == 1 ? (block.offset() + shift) & LOW_32 : block.offset() + shift;
        if (isEncrypted(block) && (entry.renamed || (shift != 0 && hasAdjustedKey(block)))) {
            EntrySectorReader stored = open(entry);
            int size = (int) block.size();
            int key = entry.renamed
                    ? MpqCipher.entryKey(requireNonNull(entry.name), block.flags(), offset, block.size())
                    : ((stored.key() ^ size) + (int) shift) ^ size;
            if (key != stored.key()) {
                encryptAnew(stored, shift, key);
                long start = start(block) + shift;
                if (frame.rawChunkSize() != 0) {
                    requireWritten(start, block.storedSize() + frame.trailerSize(block.storedSize()), stored);
                    out.overwrite(start + block.storedSize(), frame.trailer(out, start, block.storedSize()));
                }
            }
        }
        entry.row.block = new BlockRow(offset, block.storedSize(), block.size(), block.flags());
    }

    private void encryptAnew(EntrySectorReader stored, long shift, int key) throws IOException {
        swapKey(stored, stored.tablePosition(), stored.tableLength(), shift, -1, key);
        for (int sector = 0; sector < stored.sectors(); sector++) {
            swapKey(stored, stored.position(sector), stored.storedSize(sector), shift, sector, key);
        }
    }

    private void swapKey(EntrySectorReader stored, long position, long length, long shift, int sector, int key)
            throws IOException {
        requireWritten(position + shift, length, stored);
        MpqCipher before = new MpqCipher(stored.key() + sector);
        MpqCipher after = new MpqCipher(key + sector);
        for (long done = 0; done < length; done += COPY_BYTES) {
            byte[] bytes = source.read(position + done, Math.min(COPY_BYTES, length - done), stored.name());
            before.decrypt(bytes, 0, bytes.length);
            after.encrypt(bytes, 0, bytes.length);
            out.overwrite(position + shift + done, bytes);
        }
    }

    private void requireWritten(long position, long length, EntrySectorReader stored) throws MpqException {
        if (length > 0 && (position < 0 || position + length > out.size())) {
            throw source.corrupt(stored.name() + " reaches beyond the archive's data");
        }
    }

    private EntrySectorReader open(PendingEntries.Entry entry) throws MpqException {
        String name = entry.keyName != null ? MpqNames.decode(entry.keyName) : PlaceholderName.of(entry.row.origin);
        return reader.locate(entry.row.block, name, entry.keyName != null);
    }

    private void copy(long start, long end) throws IOException {
        for (long at = start; at < end; at += buffer.length) {
            int length = (int) Math.min(buffer.length, end - at);
            source.read(at, buffer, 0, length, "the archive");
            out.append(buffer, length);
            plan.progress().advance(length);
        }
    }

    private long start(BlockRow block) {
        return header.locate(block.offset());
    }

    private static boolean isEncrypted(BlockRow block) {
        return block.has(MpqFlag.ENCRYPTED) && block.size() > 0;
    }

    private static boolean hasAdjustedKey(BlockRow block) {
        return isEncrypted(block) && block.has(MpqFlag.ADJUSTED_KEY);
    }
}

package io.stormbridge.mpq.internal.engine.read;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u32;

import io.stormbridge.internal.Cancellation;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.internal.codec.SectorCompression;
import io.stormbridge.mpq.internal.crypto.KeyRecovery;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import io.stormbridge.mpq.internal.engine.table.ArchiveHeader;
import io.stormbridge.mpq.internal.engine.table.BlockRow;
import io.stormbridge.mpq.internal.engine.table.SectorUnpacker;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Locates, decrypts and decompresses the sectors of one entry. It presents every way of storing an entry as a sequence
 * of sectors: a single-unit entry, which is stored in one piece, counts as one long sector. If the entry is encrypted
 * and its name is unknown, it tries to recover the key. An instance is for one thread.
 */
public final class EntrySectorReader {
    /** How much is read from the file at a time. */
    static final int BATCH_BYTES = 64 << 10;

    private static final int PATCH_INFO_BYTES = 28;
    private static final int PATCH_INFO_FLAGS = 4;
    private static final int PATCH_INFO_DATA_SIZE = 8;

    private final ArchiveSource source;
    private final ArchiveHeader header;
    private final BlockRow block;
    private final String name;
    private final SectorUnpacker unpacker;
    private final long dataOffset;
    private final long size;
    private final long sectorSize;
    private final int sectors;
    private final @Nullable SectorTable table;
    private int key;
    private byte[] batch = {};

    /** Loads what precedes the sectors. The key is detected if it is {@link KeyRecovery#UNKNOWN}. */
    EntrySectorReader(
            ArchiveSource source,
            ArchiveHeader header,
            SectorCompression compression,
            BlockRow block,
            String name,
            int key)
            throws MpqException {
        this.source = source;
        this.header = header;
        this.block = block;
        this.name = name;
        this.key = key;
        unpacker = new SectorUnpacker(source, block.has(MpqFlag.COMPRESSED) ? compression : null, name);
        if (block.has(MpqFlag.PATCH) && block.size() > 0) {
            if (block.has(MpqFlag.SINGLE_UNIT) && block.has(MpqFlag.ENCRYPTED)) {
                // A single unit's key cannot be recovered, and both engines say so before they read anything.
                this.key = known(key);
            }
            byte[] info = source.read(header.locate(block.offset()), PATCH_INFO_BYTES, name);
            if (u32(info, 0) < PATCH_INFO_BYTES || i32(info, PATCH_INFO_FLAGS) >= 0) {
                throw source.corrupt(name + " has a damaged patch header");
            }
            dataOffset = block.offset() + u32(info, 0);
            size = u32(info, PATCH_INFO_DATA_SIZE);
        } else {
            dataOffset = block.offset();
            size = block.size();
        }
        sectorSize = chooseSectorSize();
        sectors = (int) ((size + sectorSize - 1) / sectorSize);
        table = size > 0 && block.isPacked() && !block.has(MpqFlag.SINGLE_UNIT) ? readTable() : null;
        if (size > 0 && table == null) {
            prepareWithoutTable();
        }
    }

    private long chooseSectorSize() {
        if (!block.isPacked() && !block.has(MpqFlag.ENCRYPTED)) {
            return BATCH_BYTES;
        }
        return block.has(MpqFlag.SINGLE_UNIT) ? Math.max(size, 1) : header.sectorSize();
    }

    private SectorTable readTable() throws MpqException {
        byte[] bytes = source.read(header.locate(dataOffset), SectorTable.length(block, sectors), name);
        if (block.has(MpqFlag.ENCRYPTED)) {
            if (key == KeyRecovery.UNKNOWN) {
                key = known(KeyRecovery.fromSectorTable(bytes, sectorSize));
            }
            new MpqCipher(key - 1).decrypt(bytes, 0, bytes.length);
        }
        SectorTable read = SectorTable.of(bytes, sectors, sectorSize);
        if (read == null) {
            throw source.corrupt(name + " has a damaged sector table");
        }
        return read;
    }

    private void prepareWithoutTable() throws MpqException {
        if (block.isPacked() ? storedSize() <= 0 || storedSize() > size : hasTwoLengths()) {
            throw source.corrupt(name + " has an impossible stored size");
        }
        if (block.has(MpqFlag.ENCRYPTED) && key == KeyRecovery.UNKNOWN) {
            source.require(position(0), storedSize(0), name);
            byte[] start = source.readPadded(position(0), KeyRecovery.SAMPLE_BYTES);
            key = known(block.has(MpqFlag.SINGLE_UNIT) ? KeyRecovery.UNKNOWN : KeyRecovery.fromContent(start, size));
        }
    }

    /**
     * Tells whether an encrypted, uncompressed single-unit entry has a stored size that differs from its size. It is
     * then unclear where the encrypted bytes end.
     */
    private boolean hasTwoLengths() {
        return block.has(MpqFlag.SINGLE_UNIT)
                && block.has(MpqFlag.ENCRYPTED)
                && !block.has(MpqFlag.PATCH)
                && block.storedSize() != size;
    }

    private int known(int detected) throws MpqException {
        if (detected == KeyRecovery.UNKNOWN) {
            throw source.failure(
                    Reason.UNKNOWN_KEY, name + " is encrypted with its real name; give a listfile that has it");
        }
        return detected;
    }

    public String name() {
        return name;
    }

    /** Returns the unpacked size. For a patch it is that of the patch data, not of the patched file. */
    long size() {
        return size;
    }

    public int sectors() {
        return sectors;
    }

    long sectorSize() {
        return sectorSize;
    }

    /** Tells whether the file holds enough bytes to make the claimed size worth allocating in one go. */
    boolean isCredible() {
        return sectors == 0
                || (size <= SectorUnpacker.credibleSize(storedSize()) && source.holds(position(0), storedSize()));
    }

    /** Returns the unpacked length of the sectors from {@code first} up to {@code end}. */
    long size(int first, int end) {
        return Math.min(size, end * sectorSize) - first * sectorSize;
    }

    /** Unpacks the sectors from {@code first} up to {@code end} to the start of {@code out}. */
    void read(int first, int end, byte[] out) throws MpqException {
        if (!block.isPacked()) {
            source.read(position(first), out, 0, (int) size(first, end), name);
            decrypt(first, end, out);
            return;
        }
        for (int sector = first; sector < end; ) {
            long base = offset(sector);
            int batchEnd = readBatch(sector, end);
            decrypt(sector, batchEnd, batch);
            for (; sector < batchEnd; sector++) {
                unpack(sector, (int) (offset(sector) - base), out, (int) size(first, sector));
            }
        }
    }

    private int readBatch(int first, int limit) throws MpqException {
        int end = first + 1;
        while (end < limit && offset(end + 1) - offset(first) <= BATCH_BYTES) {
            end++;
        }
        long length = offset(end) - offset(first);
        source.require(position(first), length, name);
        if (batch.length < length) {
            batch = source.allocate(end < limit ? Math.max(length, BATCH_BYTES) : length, name);
        }
        source.read(position(first), batch, 0, (int) length, name);
        return end;
    }

    private void unpack(int sector, int from, byte[] out, int at) throws MpqException {
        Cancellation.check();
        int stored = (int) storedSize(sector);
        int plain = (int) size(sector, sector + 1);
        if (stored >= plain) {
            System.arraycopy(batch, from, out, at, plain);
            return;
        }
        // Protectors store sectors that are empty or unpack short; the games leave zeros there.
        int count = stored == 0 ? 0 : unpacker.unpack(batch, from, stored, out, at, plain);
        requireWholeUnit(count);
        Arrays.fill(out, at + count, at + plain, (byte) 0);
    }

    /** Returns a word for each sector, or nothing if the entry has no checksums in the form that StormLib accepts. */
    byte[] sectorChecksums() throws MpqException {
        if (table == null || !block.has(MpqFlag.SECTOR_CHECKSUMS) || offset(0) != SectorTable.length(block, sectors)) {
            return new byte[0];
        }
        long stored = storedSize(sectors);
        long plain = (long) sectors * Integer.BYTES;
        if (stored < Integer.BYTES || stored > sectorSize) {
            return new byte[0];
        }
        byte[] sums = source.read(position(sectors), Math.min(stored, plain), name);
        return stored >= plain
                ? sums
                : new SectorUnpacker(source, SectorCompression.V2, name).unpack(sums, plain, plain, "maxEntryBytes");
    }

    /** Returns one sector decrypted, but not unpacked. */
    byte[] readPacked(int sector, int limit) throws MpqException {
        source.require(position(sector), storedSize(sector), name);
        if (storedSize(sector) > limit) {
            throw source.failure(
                    Reason.LIMIT_EXCEEDED,
                    name + " is stored in pieces over the limit of " + limit + " bytes (maxEntryBytes)");
        }
        byte[] stored = source.read(position(sector), storedSize(sector), name);
        decrypt(sector, sector + 1, stored);
        return stored;
    }

    /** Returns one sector in no more memory than its data proves to need. Zeros that pad it are left out. */
    byte[] readLarge(int sector, int limit) throws MpqException {
        long plain = size(sector, sector + 1);
        byte[] stored = readPacked(sector, limit);
        if (stored.length >= plain || stored.length == 0) {
            return stored;
        }
        byte[] unpacked = unpacker.unpack(stored, plain, limit, "maxEntryBytes");
        requireWholeUnit(unpacked.length);
        return unpacked;
    }

    private void requireWholeUnit(int count) throws MpqException {
        if (table == null && count < size) {
            throw source.corrupt(name + " unpacks to " + count + " of its " + size + " bytes");
        }
    }

    /** Decrypts the sectors from {@code first} up to {@code end}, which lie at the start of {@code bytes}. */
    private void decrypt(int first, int end, byte[] bytes) {
        Cancellation.check();
        if (!block.has(MpqFlag.ENCRYPTED)) {
            return;
        }
        for (int sector = first, from = 0; sector < end; sector += 2) {
            int middle = from + (int) storedSize(sector);
            int next = middle + (sector + 1 < end ? (int) storedSize(sector + 1) : 0);
            MpqCipher.decryptTwo(key + sector, bytes, from, middle, next);
            from = next;
        }
    }

    /** Returns the key, which is the detected one where the name was unknown. */
    public int key() {
        return key;
    }

    public long tablePosition() {
        return header.locate(dataOffset);
    }

    /** Returns the length of the sector table, or 0 where there is none. */
    public long tableLength() {
        return table == null ? 0 : SectorTable.length(block, sectors);
    }

    /** Returns where the last sector ends in the file, or the checksums if they follow it. */
    public long end() {
        long checksums = table != null && block.has(MpqFlag.SECTOR_CHECKSUMS) ? storedSize(sectors) : 0;
        boolean sound = checksums > 0 && checksums <= (long) sectors * Integer.BYTES;
        return position(sectors) + (sound ? checksums : 0);
    }

    public long position(int sector) {
        return header.locate(dataOffset + offset(sector));
    }

    private long storedSize() {
        return offset(sectors) - offset(0);
    }

    public long storedSize(int sector) {
        return offset(sector + 1) - offset(sector);
    }

    private long offset(int sector) {
        if (table != null) {
            return table.offset(sector);
        }
        if (!block.isPacked() || sector == 0) {
            return size(0, sector);
        }
        return block.storedSize() - (block.has(MpqFlag.PATCH) ? PATCH_INFO_BYTES : 0);
    }
}

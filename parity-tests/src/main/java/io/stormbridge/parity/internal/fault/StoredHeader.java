package io.stormbridge.parity.internal.fault;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.i64;
import static io.stormbridge.internal.LittleEndian.put32;
import static io.stormbridge.internal.LittleEndian.u16;
import static io.stormbridge.internal.LittleEndian.u32;
import static io.stormbridge.internal.LittleEndian.u8;
import static io.stormbridge.parity.internal.fault.StoredTables.BLOCK_COUNT;
import static io.stormbridge.parity.internal.fault.StoredTables.BLOCK_POSITION;
import static io.stormbridge.parity.internal.fault.StoredTables.COUNT_MASK;
import static io.stormbridge.parity.internal.fault.StoredTables.HASH_COUNT;
import static io.stormbridge.parity.internal.fault.StoredTables.HASH_POSITION;
import static io.stormbridge.parity.internal.fault.StoredTables.ROW_BYTES;
import static io.stormbridge.parity.internal.fault.StoredTables.VERSION;

import io.stormbridge.mpq.internal.crypto.Md5Sums;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Reads an archive's header directly from the file. It gives the evidence for faults that stop StormLib from opening an
 * archive, and makes copies of the archive whose header leads to only some of the tables.
 */
public final class StoredHeader {
    private static final int HEADER_SIZE = 0x04;
    private static final int SECTOR_SHIFT = 0x0E;
    private static final int HI_BLOCK_POSITION = 0x20;
    private static final int ARCHIVE_SIZE_64 = 0x2C;
    private static final int BET_POSITION = 0x34;
    private static final int HET_POSITION = 0x3C;
    private static final int HET_STORED = 0x5C;
    private static final int BET_STORED = 0x64;
    private static final int HEADER_MD5 = 0xC0;
    private static final int V3_BYTES = 68;
    private static final int V4_BYTES = 208;
    private static final int SMALLEST_SECTOR = 512;

    /** StormLib fills about 100 bytes of memory for each row that a header claims, which here comes to 400 MB. */
    private static final int TOO_MANY_ROWS = 4 << 20;

    private final byte[] file;
    private final int position;
    private final byte[] fields;
    private final int version;

    /** @param format1 whether the game reads the header as format 1, whatever it says */
    StoredHeader(byte[] file, int position, boolean format1) {
        this.file = file;
        this.position = position;
        fields = Arrays.copyOfRange(file, position, position + V4_BYTES);
        version = format1 ? 1 : u16(fields, VERSION) + 1;
    }

    /** Tells whether the sector size overflows, or a table of format 2 or 3 starts past the end of the file. */
    public boolean isImpossible() {
        LongStream tables = switch (version) {
            case 2 -> LongStream.of(i64(fields, HI_BLOCK_POSITION));
            case 3 ->
                LongStream.of(
                        u32(fields, HASH_POSITION),
                        u32(fields, BLOCK_POSITION),
                        i64(fields, HI_BLOCK_POSITION),
                        i64(fields, BET_POSITION),
                        i64(fields, HET_POSITION));
            default -> LongStream.empty();
        };
        return SMALLEST_SECTOR << u8(fields, SECTOR_SHIFT) == 0
                || tables.anyMatch(offset -> Long.compareUnsigned(offset, file.length) > 0);
    }

    /** Tells whether a header of format 3 breaks the order of hash table, block table, hi-block table and end. */
    public boolean hasTablesOutOfOrder() {
        long hiBlock = i64(fields, HI_BLOCK_POSITION);
        long end = hiBlock != 0 ? hiBlock : i64(fields, ARCHIVE_SIZE_64);
        long block = u32(fields, BLOCK_POSITION);
        return version == 3 && block != 0 && (u32(fields, HASH_POSITION) >= block || block >= end);
    }

    /** Tells whether a table claims millions of rows, which is more than the whole file could hold. */
    public boolean claimsHugeTable() {
        int rows = Math.max(i32(fields, HASH_COUNT) & COUNT_MASK, i32(fields, BLOCK_COUNT) & COUNT_MASK);
        return rows >= TOO_MANY_ROWS && (long) rows * ROW_BYTES > file.length;
    }

    /** Tells whether the archive has HET and BET tables that point outside themselves. */
    public boolean hasOverrunningExtendedTables() {
        return extendedTables()
                .filter(StoredExtendedTables::pointOutsideThemselves)
                .isPresent();
    }

    /** Tells whether the archive has a BET table that is whole, but so small that StormLib takes it for cut short. */
    public boolean hasSmallBetTable() {
        return extendedTables()
                .filter(StoredExtendedTables::betEndsSoonAfterRows)
                .isPresent();
    }

    /** Tells whether the archive has the classic hash and block tables, and the extended HET and BET tables too. */
    public boolean hasBothPairsOfTables() {
        return hasExtendedTables() && i32(fields, HASH_COUNT) != 0;
    }

    private boolean hasExtendedTables() {
        boolean whole = version == 3 ? u32(fields, HEADER_SIZE) >= V3_BYTES : version == 4;
        return whole
                && position + (version == 3 ? V3_BYTES : V4_BYTES) <= file.length
                && i64(fields, HET_POSITION) != 0;
    }

    /** Returns a copy of the file whose header does not mention the HET and BET tables. */
    public byte[] withClassicTablesOnly() {
        byte[] changed = fields.clone();
        Arrays.fill(changed, BET_POSITION, HET_POSITION + Long.BYTES, (byte) 0);
        Arrays.fill(changed, HET_STORED, BET_STORED + Long.BYTES, (byte) 0);
        return fileWith(changed);
    }

    /** Returns a copy of the file whose hash table has no slots, so that StormLib ignores the block table too. */
    public byte[] withExtendedTablesOnly() {
        byte[] changed = fields.clone();
        put32(changed, HASH_COUNT, 0);
        return fileWith(changed);
    }

    /**
     * Returns a copy of a file without classic tables, whose header gives the BET table's number of rows. A mistake
     * here cannot hide a real difference, because StormLib 9.22 aborts on a wrong number.
     */
    Optional<byte[]> withBetRowCount() {
        if (i64(fields, HASH_COUNT) != 0) {
            return Optional.empty();
        }
        return extendedTables().map(tables -> {
            byte[] changed = fields.clone();
            put32(changed, BLOCK_COUNT, tables.rows());
            return fileWith(changed);
        });
    }

    private byte[] fileWith(byte[] changed) {
        System.arraycopy(Md5Sums.of(changed, HEADER_MD5), 0, changed, HEADER_MD5, Md5Sums.BYTES);
        byte[] copy = file.clone();
        System.arraycopy(changed, 0, copy, position, version == 4 ? V4_BYTES : V3_BYTES);
        return copy;
    }

    private Optional<StoredExtendedTables> extendedTables() {
        if (!hasExtendedTables()) {
            return Optional.empty();
        }
        long het = i64(fields, HET_POSITION);
        long bet = i64(fields, BET_POSITION);
        // Format 3 records no sizes, so each table runs up to the next, or to the end of the archive.
        long next = u32(fields, HASH_POSITION) != 0 ? u32(fields, HASH_POSITION) : i64(fields, ARCHIVE_SIZE_64);
        long hetEnd = version == 4 ? het + i64(fields, HET_STORED) : bet;
        long betEnd = version == 4 ? bet + i64(fields, BET_STORED) : next;
        return StoredExtendedTables.of(file, position + het, position + hetEnd, position + bet, position + betEnd);
    }
}

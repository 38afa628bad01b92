package io.stormbridge.mpq.internal.engine.table;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.i64;
import static io.stormbridge.internal.LittleEndian.u16;
import static io.stormbridge.internal.LittleEndian.u32;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.internal.crypto.Md5Sums;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import io.stormbridge.mpq.internal.engine.table.ArchiveHeader.Table;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses one possible header that {@link HeaderSearch} has found, by the rules of its format version. It rejects a
 * decoy, which is a false header that a protector has planted. In a real header it corrects the false values that the
 * games ignore, and then marks the archive as malformed.
 */
public final class HeaderParser {
    public static final int HEADER_SIZE = 0x04;
    public static final int ARCHIVE_SIZE = 0x08;
    public static final int VERSION = 0x0C;
    public static final int SECTOR_SHIFT = 0x0E;
    public static final int HASH_OFFSET = 0x10;
    public static final int BLOCK_OFFSET = 0x14;
    public static final int HASH_ROWS = 0x18;
    public static final int BLOCK_ROWS = 0x1C;
    public static final int HI_BLOCK_OFFSET = 0x20;
    public static final int HASH_OFFSET_HIGH = 0x28;
    public static final int BLOCK_OFFSET_HIGH = 0x2A;
    public static final int ARCHIVE_SIZE_64 = 0x2C;
    public static final int BET_OFFSET = 0x34;
    public static final int HET_OFFSET = 0x3C;
    public static final int HASH_STORED = 0x44;
    public static final int BLOCK_STORED = 0x4C;
    public static final int HI_BLOCK_STORED = 0x54;
    public static final int HET_STORED = 0x5C;
    public static final int BET_STORED = 0x64;
    public static final int RAW_CHUNK_SIZE = 0x6C;
    public static final int BLOCK_MD5 = 0x70;
    public static final int HASH_MD5 = 0x80;
    public static final int HI_BLOCK_MD5 = 0x90;
    public static final int BET_MD5 = 0xA0;
    public static final int HET_MD5 = 0xB0;
    public static final int HEADER_MD5 = 0xC0;

    /** The games multiply a count by 16 in 32 bits, so protectors fill its top four bits with junk. */
    private static final int ROW_MASK = 0x0FFF_FFFF;

    private static final int STARCRAFT_DECOY_ROWS = 0x0F00_0000;
    private static final long LOW_32 = 0xFFFF_FFFFL;
    private static final int STRONG_SIGNATURE_MAGIC = 0x5349_474E;
    private static final int STRONG_SIGNATURE_BYTES = 260;

    private final ArchiveSource source;
    private final FormatDialect dialect;
    private final byte[] bytes;
    private final long position;
    private final long remainder;
    private final boolean userData;

    private int size;
    private long archiveSize;
    private int sectorShift;
    private boolean malformed;
    private Table hash = Table.ABSENT;
    private Table block = Table.ABSENT;
    private Table hiBlock = Table.ABSENT;
    private Table het = Table.ABSENT;
    private Table bet = Table.ABSENT;

    HeaderParser(ArchiveSource source, FormatDialect dialect, byte[] bytes, long position, boolean userData) {
        this.source = source;
        this.dialect = dialect;
        this.bytes = bytes;
        this.position = position;
        this.remainder = source.size() - position;
        this.userData = userData;
        this.size = i32(bytes, HEADER_SIZE);
        this.archiveSize = u32(bytes, ARCHIVE_SIZE);
        this.sectorShift = u16(bytes, SECTOR_SHIFT);
    }

    /** Returns the header, or null for a decoy. */
    @Nullable
    ArchiveHeader parse() throws MpqException {
        int version = u16(bytes, VERSION) + 1;
        if (dialect.forcesFormat1()) {
            return format1();
        }
        if (version == 4 || (version > 2 && dialect == FormatDialect.STARCRAFT2)) {
            return format4();
        }
        if (version == 3) {
            return format3();
        }
        return version == 2 && size == ArchiveHeader.V2_BYTES ? format2() : format1();
    }

    /** Tells whether the version and the sector size are both junk, which StormLib calls damage rather than a decoy. */
    boolean isGarbled() {
        return !dialect.forcesFormat1() && u16(bytes, VERSION) > 3 && 512 << u16(bytes, SECTOR_SHIFT) == 0;
    }

    private @Nullable ArchiveHeader format1() throws MpqException {
        long hashOffset = u32(bytes, HASH_OFFSET);
        long blockOffset = u32(bytes, BLOCK_OFFSET);
        long blockPosition = (position + blockOffset) & LOW_32;
        if (((position + hashOffset) & LOW_32) > source.size() || blockPosition > source.size()) {
            return null;
        }
        if (dialect == FormatDialect.STARCRAFT && ((rows(HASH_ROWS) | rows(BLOCK_ROWS)) & STARCRAFT_DECOY_ROWS) != 0) {
            return null;
        }
        // The games read neither the version, nor the sizes, nor the shift's high byte, so protectors such as w3xmaster
        // put junk in them.
        malformed = u16(bytes, VERSION) != 0 || size != ArchiveHeader.V1_BYTES || sectorShift > 0xFF;
        malformed |= u32(bytes, BLOCK_ROWS) > 1 && (isMisplaced(hashOffset) || isMisplaced(blockOffset));
        size = ArchiveHeader.V1_BYTES;
        sectorShift &= 0xFF;
        if (malformed) {
            archiveSize = realArchiveSize(blockOffset);
        }
        // BOBA puts the block table before the header.
        malformed |= blockPosition < position;
        // Protectors claim more blocks than the file holds, and the games read those that are there.
        long blockRows = Math.min(u32(bytes, BLOCK_ROWS), (source.size() - blockPosition) / Table.ROW_BYTES);
        hash = plainTable(hashOffset, rows(HASH_ROWS));
        block = plainTable(blockOffset, (int) blockRows & ROW_MASK);
        return header(1);
    }

    /** Protectors start a table inside the header, or before it. */
    private static boolean isMisplaced(long tableOffset) {
        return (int) tableOffset <= ArchiveHeader.V1_BYTES;
    }

    private long realArchiveSize(long blockOffset) throws MpqException {
        long blockBytes = (long) rows(BLOCK_ROWS) * Table.ROW_BYTES;
        if (blockOffset < archiveSize && (archiveSize == blockOffset + blockBytes || archiveSize == remainder)) {
            return archiveSize;
        }
        boolean signed = remainder > STRONG_SIGNATURE_BYTES
                && i32(source.readPadded(source.size() - STRONG_SIGNATURE_BYTES, Integer.BYTES), 0)
                        == STRONG_SIGNATURE_MAGIC;
        return signed ? remainder - STRONG_SIGNATURE_BYTES : remainder;
    }

    private ArchiveHeader format2() throws MpqException {
        requireInFile(i64(bytes, HI_BLOCK_OFFSET));
        hash = plainTable(hashOffset(), rows(HASH_ROWS));
        block = plainTable(blockOffset(), rows(BLOCK_ROWS));
        hiBlock = new Table(i64(bytes, HI_BLOCK_OFFSET), (long) block.rows() * Short.BYTES, 0, null);
        malformed = block.offset() < hash.offset();
        if (!malformed) {
            hash = new Table(hash.offset(), block.offset() - hash.offset(), hash.rows(), null);
            if (hiBlock.offset() > block.offset()) {
                block = new Table(block.offset(), hiBlock.offset() - block.offset(), block.rows(), null);
            } else if (hiBlock.offset() == 0 && archiveSize == remainder) {
                block = new Table(block.offset(), archiveSize - block.offset(), block.rows(), null);
            }
            // The header has only 32 bits for the size, so an archive over 4 GiB is measured by its last table.
            Table last = hiBlock.offset() != 0 ? hiBlock : block;
            if (last.offset() + last.storedSize() > LOW_32 && remainder > LOW_32) {
                archiveSize = last.offset() + last.storedSize();
            }
        }
        return header(2);
    }

    /** Format 3 records no stored sizes: each table runs up to the next. */
    private ArchiveHeader format3() throws MpqException {
        boolean whole = u32(bytes, HEADER_SIZE) >= ArchiveHeader.V3_BYTES;
        if (whole) {
            size = ArchiveHeader.V3_BYTES;
            archiveSize = i64(bytes, ARCHIVE_SIZE_64);
        }
        hiBlock = endingAt(archiveSize, i64(bytes, HI_BLOCK_OFFSET), 0);
        long end = startOr(hiBlock, archiveSize);
        block = endingAt(end, blockOffset(), rows(BLOCK_ROWS));
        end = startOr(block, end);
        hash = endingAt(end, hashOffset(), rows(HASH_ROWS));
        if (whole) {
            end = startOr(hash, end);
            bet = endingAt(end, i64(bytes, BET_OFFSET), 0);
            het = endingAt(startOr(bet, end), i64(bytes, HET_OFFSET), 0);
        }
        for (Table table : List.of(hiBlock, block, hash, bet, het)) {
            requireInFile(table.offset());
        }
        if (hasNoRoom(block) || hasNoRoom(hash)) {
            throw source.corrupt("the tables are out of order, or the archive's size is wrong");
        }
        return header(3);
    }

    /** Tells whether a table of format 3 has rows, but starts at or after the place where it must end. */
    private static boolean hasNoRoom(Table table) {
        long end = table.offset() + table.storedSize();
        return table.offset() != 0 && table.rows() > 0 && Long.compareUnsigned(table.offset(), end) >= 0;
    }

    private void requireInFile(long tableOffset) throws MpqException {
        if (Long.compareUnsigned(tableOffset, source.size()) > 0) {
            throw source.corrupt("a table starts past the end: the file is cut short or damaged");
        }
    }

    private @Nullable ArchiveHeader format4() {
        archiveSize = i64(bytes, ARCHIVE_SIZE_64);
        hash = recorded(hashOffset(), HASH_STORED, rows(HASH_ROWS), HASH_MD5);
        block = recorded(blockOffset(), BLOCK_STORED, rows(BLOCK_ROWS), BLOCK_MD5);
        hiBlock = recorded(i64(bytes, HI_BLOCK_OFFSET), HI_BLOCK_STORED, 0, HI_BLOCK_MD5);
        het = recorded(i64(bytes, HET_OFFSET), HET_STORED, 0, HET_MD5);
        bet = recorded(i64(bytes, BET_OFFSET), BET_STORED, 0, BET_MD5);
        if (!Arrays.equals(md5(HEADER_MD5), Md5Sums.of(bytes, HEADER_MD5))
                || (hiBlock.offset() != 0 && (archiveSize >>> 32) == 0)
                || !((endsEarly(het) && endsEarly(bet)) || (endsEarly(hash) && endsEarly(block)))) {
            return null;
        }
        malformed = u16(bytes, VERSION) != 3 || Long.compareUnsigned(archiveSize, remainder) > 0;
        size = ArchiveHeader.V4_BYTES;
        return header(4);
    }

    private boolean endsEarly(Table table) {
        return table.offset() >= 0 && table.storedSize() >= 0 && table.storedSize() < remainder - table.offset();
    }

    private ArchiveHeader header(int version) {
        return new ArchiveHeader(
                position, version, size, archiveSize, sectorShift, hash, block, hiBlock, het, bet, userData, malformed);
    }

    private static Table plainTable(long offset, int rows) {
        return new Table(offset, (long) rows * Table.ROW_BYTES, rows, null);
    }

    private static Table endingAt(long end, long offset, int rows) {
        return new Table(offset, offset == 0 ? 0 : end - offset, rows, null);
    }

    private static long startOr(Table table, long otherwise) {
        return table.offset() != 0 ? table.offset() : otherwise;
    }

    private Table recorded(long offset, int storedSizeField, int rows, int md5Field) {
        return new Table(offset, i64(bytes, storedSizeField), rows, md5(md5Field));
    }

    private byte[] md5(int field) {
        return Arrays.copyOfRange(bytes, field, field + Md5Sums.BYTES);
    }

    private long hashOffset() {
        return u32(bytes, HASH_OFFSET) | ((long) u16(bytes, HASH_OFFSET_HIGH) << 32);
    }

    private long blockOffset() {
        return u32(bytes, BLOCK_OFFSET) | ((long) u16(bytes, BLOCK_OFFSET_HIGH) << 32);
    }

    private int rows(int field) {
        return i32(bytes, field) & ROW_MASK;
    }
}

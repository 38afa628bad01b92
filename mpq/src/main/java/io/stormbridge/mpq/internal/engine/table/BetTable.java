package io.stormbridge.mpq.internal.engine.table;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u32;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the BET table, the compact block table of formats 3 and 4. Each row gives a block's offset, sizes and flags, in
 * fields whose widths in bits the table declares. After the rows come the low bits of each name's hash, whose top byte
 * is in the {@link HetTable}.
 */
public final class BetTable {
    private static final String NAME = "the BET table";
    public static final int MAGIC = 0x1A54_4542;
    private static final int TABLE_BYTES = 0;
    private static final int ENTRIES = 4;
    private static final int ROW_BITS = 12;
    private static final int COLUMN_STARTS = 16;
    private static final int COLUMN_WIDTHS = 36;
    private static final int HASH_STRIDE = 56;
    private static final int HASH_BITS = 64;
    private static final int FLAG_COUNT = 72;
    private static final int HEADER_BYTES = 76;

    /** StormLib accepts a size or a flag number of up to four whole bytes and a part of a fifth. */
    private static final int WIDEST_WORD = 39;

    private final byte[] body;
    private final int size;
    private final long flagCount;
    private final BitPackedColumn offsets;
    private final BitPackedColumn sizes;
    private final BitPackedColumn storedSizes;
    private final BitPackedColumn flagIndexes;
    private final BitPackedColumn hashes;
    private final BitSet forgotten = new BitSet();

    BetTable(TableReader reader, ArchiveHeader header, HetTable het) throws MpqException {
        body = reader.extended(header.bet(), MAGIC, MpqCipher.BLOCK_TABLE_KEY, NAME);
        if (!het.hasReadableIndexes()
                || body.length < HEADER_BYTES
                || u32(body, TABLE_BYTES) > body.length
                || u32(body, HASH_BITS) + Byte.SIZE != het.hashBits()) {
            throw reader.damaged(NAME);
        }
        size = i32(body, ENTRIES);
        flagCount = u32(body, FLAG_COUNT);
        long rowsStart = HEADER_BYTES + flagCount * Integer.BYTES;
        long rowsBytes = (size * u32(body, ROW_BITS) + Byte.SIZE - 1) / Byte.SIZE;
        if (size < 0 || rowsBytes < 0 || rowsStart + rowsBytes > u32(body, TABLE_BYTES)) {
            throw reader.damaged(NAME);
        }
        offsets = column(body, rowsStart, 0);
        sizes = column(body, rowsStart, 1);
        storedSizes = column(body, rowsStart, 2);
        flagIndexes = column(body, rowsStart, 3);
        hashes = new BitPackedColumn((rowsStart + rowsBytes) * Byte.SIZE, u32(body, HASH_STRIDE), u32(body, HASH_BITS));
        for (BitPackedColumn field : List.of(offsets, sizes, storedSizes, flagIndexes, hashes)) {
            if (!field.fits(body, size) || field.width() > field.stride()) {
                throw reader.damaged(NAME);
            }
        }
        long rowEnd = rowsStart * Byte.SIZE + u32(body, ROW_BITS);
        for (BitPackedColumn field : List.of(offsets, sizes, storedSizes, flagIndexes)) {
            int widest = field.equals(offsets) ? Long.SIZE : WIDEST_WORD;
            if (size > 0 && (field.start() + field.width() > rowEnd || field.width() > widest)) {
                throw reader.damaged(NAME);
            }
        }
        reader.requireRows(size, NAME);
    }

    private static BitPackedColumn column(byte[] body, long rowsStart, int column) {
        return new BitPackedColumn(
                rowsStart * Byte.SIZE + u32(body, COLUMN_STARTS + column * Integer.BYTES),
                u32(body, ROW_BITS),
                u32(body, COLUMN_WIDTHS + column * Integer.BYTES));
    }

    int size() {
        return size;
    }

    /** Returns a block that exists. */
    @Nullable
    BlockRow live(int index) {
        long flagIndex = flagIndexes.get(body, index);
        if (flagIndex < 0 || flagIndex >= flagCount) {
            return null;
        }
        int flags = i32(body, HEADER_BYTES + (int) flagIndex * Integer.BYTES);
        long storedSize = storedSizes.get(body, index) & 0xFFFF_FFFFL;
        long plainSize = sizes.get(body, index) & 0xFFFF_FFFFL;
        return MpqFlag.EXISTS.isIn(flags) ? new BlockRow(offsets.get(body, index), storedSize, plainSize, flags) : null;
    }

    /** Makes no name lead to this number, which has been given to another block. */
    void forgetName(int index) {
        forgotten.set(index);
    }

    /** Joins the low bits of a block's name hash to the top byte that the HET table has. No name has the hash 0. */
    long nameHash(int index, int topByte) {
        return forgotten.get(index) ? 0 : ((long) topByte << hashes.width()) | hashes.get(body, index);
    }
}

package io.stormbridge.mpq.internal.engine.table;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u16;
import static io.stormbridge.internal.LittleEndian.u32;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import io.stormbridge.mpq.internal.engine.table.ArchiveHeader.Table;
import org.jspecify.annotations.Nullable;

/**
 * Reads the classic block table, which gives the offset, sizes and flags of each block. An archive over 4 GiB keeps the
 * upper bits of the offsets in a separate hi-block table, which this class reads too. Protectors claim false row
 * counts, so it keeps rows only up to the last that a hash slot points to.
 */
public final class BlockTable {
    public static final int STORED_SIZE = 4;
    public static final int SIZE = 8;
    public static final int FLAGS = 12;

    private final ArchiveSource source;
    private final ArchiveHeader header;
    private final FormatDialect dialect;
    private final byte[] rows;
    private final byte[] highOffsets;

    BlockTable(
            ArchiveSource source, ArchiveHeader header, FormatDialect dialect, TableReader reader, HashTable hashTable)
            throws MpqException {
        this.source = source;
        this.header = header;
        this.dialect = dialect;
        MpqCipher cipher = new MpqCipher(MpqCipher.BLOCK_TABLE_KEY);
        // The games do not check this table's MD5, so protectors spoil it.
        rows = reader.rows(
                header.block(), rowsInUse(hashTable, header.block().rows()), cipher, null, "the block table");
        long hiBlock = header.hiBlock().offset();
        highOffsets = hiBlock == 0
                ? new byte[0]
                : source.read(header.locate(hiBlock), (long) size() * Short.BYTES, "the hi-block table");
    }

    private static int rowsInUse(HashTable hashTable, int claimedRows) {
        int used = 0;
        for (int row = 0; row < hashTable.rows(); row++) {
            int index = hashTable.blockIndex(row);
            if (index < claimedRows) {
                used = Math.max(used, index + 1);
            }
        }
        return used;
    }

    int size() {
        return rows.length / Table.ROW_BYTES;
    }

    /** Returns a block that exists and starts inside the file. A malformed archive's blocks of 2 GiB are decoys. */
    @Nullable
    BlockRow live(int index, boolean malformed) {
        if (index >= size()) {
            return null;
        }
        int at = index * Table.ROW_BYTES;
        long offset = u32(rows, at);
        long size = u32(rows, at + SIZE);
        int flags = dialect.knownFlags(i32(rows, at + FLAGS));
        if (!MpqFlag.EXISTS.isIn(flags)
                || header.locate(offset) >= source.size()
                || (malformed && size > Integer.MAX_VALUE)) {
            return null;
        }
        if (offset == 0 && size == 0) {
            offset = Integer.toUnsignedLong(header.size());
        }
        if (highOffsets.length > 0) {
            offset |= (long) u16(highOffsets, index * Short.BYTES) << 32;
        }
        return new BlockRow(offset, u32(rows, at + STORED_SIZE), size, flags);
    }
}

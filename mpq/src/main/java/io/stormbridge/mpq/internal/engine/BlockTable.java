package io.stormbridge.mpq.internal.engine;

import static io.stormbridge.mpq.internal.io.LittleEndian.i32;
import static io.stormbridge.mpq.internal.io.LittleEndian.u16;
import static io.stormbridge.mpq.internal.io.LittleEndian.u32;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.internal.crypto.Cipher;
import io.stormbridge.mpq.internal.engine.Header.Table;
import org.jspecify.annotations.Nullable;

/** The classic block table with its high offset bits. Only the blocks that a hash slot points to count. */
final class BlockTable {
    static final int STORED_SIZE = 4;
    static final int SIZE = 8;
    static final int FLAGS = 12;

    private final Source source;
    private final Header header;
    private final Dialect dialect;
    private final byte[] rows;
    private final byte[] highOffsets;

    BlockTable(Source source, Header header, Dialect dialect, TableReader reader, HashTable hashTable)
            throws MpqException {
        this.source = source;
        this.header = header;
        this.dialect = dialect;
        Cipher cipher = new Cipher(Cipher.BLOCK_TABLE_KEY);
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
    Block live(int index, boolean malformed) {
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
        return new Block(offset, u32(rows, at + STORED_SIZE), size, flags);
    }
}

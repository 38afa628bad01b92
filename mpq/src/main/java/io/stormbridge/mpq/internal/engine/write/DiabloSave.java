package io.stormbridge.mpq.internal.engine.write;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u16;

import io.stormbridge.mpq.internal.engine.table.ArchiveHeader;
import io.stormbridge.mpq.internal.engine.table.HeaderParser;

/**
 * The layout of a saved game of Diablo or Hellfire. Its block table and hash table have 2,048 rows each, and stand
 * before the data. The game starts a save afresh if it finds them at another place or with another size, so an edit
 * writes them back where they were.
 */
public final class DiabloSave {
    static final int ROWS = 2048;
    static final int TABLE_BYTES = ROWS * ArchiveHeader.Table.ROW_BYTES;
    static final int BLOCK_TABLE = 104;
    static final int HASH_TABLE = BLOCK_TABLE + TABLE_BYTES;
    static final int DATA = HASH_TABLE + TABLE_BYTES;

    private DiabloSave() {}

    /** Tells whether these bytes are the header of a save. */
    public static boolean isHeader(byte[] header) {
        return header.length >= ArchiveHeader.V1_BYTES
                && i32(header, 0) == ArchiveHeader.MAGIC
                && u16(header, HeaderParser.VERSION) == 0
                && i32(header, HeaderParser.BLOCK_OFFSET) == BLOCK_TABLE
                && i32(header, HeaderParser.HASH_OFFSET) == HASH_TABLE
                && i32(header, HeaderParser.BLOCK_ROWS) == ROWS
                && i32(header, HeaderParser.HASH_ROWS) == ROWS;
    }
}

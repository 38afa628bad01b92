package io.stormbridge.mpq.internal.engine.write;

import static io.stormbridge.internal.LittleEndian.put16;
import static io.stormbridge.internal.LittleEndian.put32;
import static io.stormbridge.internal.LittleEndian.put64;

import io.stormbridge.mpq.internal.crypto.Md5Sums;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import io.stormbridge.mpq.internal.engine.table.ArchiveHeader;
import io.stormbridge.mpq.internal.engine.table.BlockTable;
import io.stormbridge.mpq.internal.engine.table.HeaderParser;
import io.stormbridge.mpq.internal.engine.table.TableReader;
import io.stormbridge.mpq.internal.spi.EditPlan;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * Finishes an archive by appending its tables and filling in its header. The tables are written uncompressed, in the
 * order that readers assume: HET, BET, hash, block and hi-block. The tables of a {@link DiabloSave} go back
 * to their place before the data.
 */
final class TableWriter {
    private final EditPlan plan;
    private final WriteLayout frame;
    private final ArchiveOutput out;
    private final byte[] header = new byte[ArchiveHeader.V4_BYTES];

    TableWriter(EditPlan plan, WriteLayout frame, ArchiveOutput out) {
        this.plan = plan;
        this.frame = frame;
        this.out = out;
    }

    void write(PendingEntries catalog) throws IOException {
        List<PendingEntries.Row> rows = catalog.rows();
        if (catalog.hasExtendedTables()) {
            writeExtended(catalog, rows);
        }
        if (catalog.hasClassicTables()) {
            writeClassic(catalog.hashTable(plan), rows);
        } else if (frame.version() == 4 && frame.rawChunkSize() == 0) {
            // Format 4 wants a pair of tables that ends before the file does.
            out.appendZeros(1);
        }
        BlockWriter.requireReach(plan.rules(), out.size());
        long size = out.size() - frame.position();
        put32(header, 0, ArchiveHeader.MAGIC);
        put32(header, HeaderParser.HEADER_SIZE, frame.headerSize());
        put32(header, HeaderParser.ARCHIVE_SIZE, (int) size);
        put16(header, HeaderParser.VERSION, frame.version() - 1);
        put16(header, HeaderParser.SECTOR_SHIFT, frame.sectorShift());
        put64(header, HeaderParser.ARCHIVE_SIZE_64, size);
        put32(header, HeaderParser.RAW_CHUNK_SIZE, frame.rawChunkSize());
        sum(header, HeaderParser.HEADER_MD5, HeaderParser.HEADER_MD5);
        out.writeHeader(frame.position(), Arrays.copyOf(header, frame.headerSize()));
    }

    private void writeExtended(PendingEntries catalog, List<PendingEntries.Row> rows) throws IOException {
        HetBetTableWriter tables = new HetBetTableWriter(catalog.entries(), rows);
        byte[] bet = tables.bet();
        // StormLib ignores a larger table and then refuses to edit, so the classic pair serves alone.
        boolean usable = bet.length < TableReader.MAX_EXTENDED_STORED_BYTES;
        if (!catalog.hasClassicTables()) {
            if (!usable) {
                throw plan.rules().unsupported("too many entries for an archive that has only HET and BET tables");
            }
            if (!tables.isComplete()) {
                throw plan.unknownNames("rebuild a HET table of short hashes");
            }
        } else if (!usable || rows.isEmpty()) {
            return;
        }
        byte[] het = tables.het();
        put64(header, HeaderParser.HET_OFFSET, append(het, HeaderParser.HET_STORED, HeaderParser.HET_MD5));
        out.append(frame.trailer(out, out.size() - het.length, het.length));
        put64(header, HeaderParser.BET_OFFSET, append(bet, HeaderParser.BET_STORED, HeaderParser.BET_MD5));
        out.append(frame.trailer(out, out.size() - bet.length, bet.length));
    }

    private void writeClassic(byte[] slots, List<PendingEntries.Row> rows) throws IOException {
        int blockRows = frame.diabloSave() ? DiabloSave.ROWS : rows.size();
        byte[] blocks = new byte[blockRows * ArchiveHeader.Table.ROW_BYTES];
        byte[] highOffsets = new byte[rows.size() * Short.BYTES];
        boolean far = false;
        for (PendingEntries.Row row : rows) {
            int at = row.index * ArchiveHeader.Table.ROW_BYTES;
            put32(blocks, at, (int) row.block.offset());
            put32(blocks, at + BlockTable.STORED_SIZE, (int) row.block.storedSize());
            put32(blocks, at + BlockTable.SIZE, (int) row.block.size());
            put32(blocks, at + BlockTable.FLAGS, row.block.flags());
            put16(highOffsets, row.index * Short.BYTES, high(row.block.offset()));
            far |= high(row.block.offset()) != 0;
        }
        // A table right behind the header is the mark of a protector, and makes the archive read-only.
        if (out.size() == frame.position() + frame.headerSize() && rows.size() > 1) {
            out.appendZeros(1);
        }
        new MpqCipher(MpqCipher.HASH_TABLE_KEY).encrypt(slots, 0, slots.length);
        long offset = frame.diabloSave()
                ? putBack(slots, DiabloSave.HASH_TABLE)
                : append(slots, HeaderParser.HASH_STORED, HeaderParser.HASH_MD5);
        put32(header, HeaderParser.HASH_OFFSET, (int) offset);
        put16(header, HeaderParser.HASH_OFFSET_HIGH, high(offset));
        put32(header, HeaderParser.HASH_ROWS, slots.length / ArchiveHeader.Table.ROW_BYTES);

        new MpqCipher(MpqCipher.BLOCK_TABLE_KEY).encrypt(blocks, 0, blocks.length);
        offset = frame.diabloSave()
                ? putBack(blocks, DiabloSave.BLOCK_TABLE)
                : append(blocks, HeaderParser.BLOCK_STORED, HeaderParser.BLOCK_MD5);
        put32(header, HeaderParser.BLOCK_OFFSET, (int) offset);
        put16(header, HeaderParser.BLOCK_OFFSET_HIGH, high(offset));
        put32(header, HeaderParser.BLOCK_ROWS, blockRows);
        if (far) {
            offset = append(highOffsets, HeaderParser.HI_BLOCK_STORED, HeaderParser.HI_BLOCK_MD5);
            put64(header, HeaderParser.HI_BLOCK_OFFSET, offset);
        }
    }

    private long putBack(byte[] table, int offset) throws IOException {
        out.overwrite(offset, table);
        return offset;
    }

    /** Appends a table, notes its size and sum in these fields of the header, and returns its offset. */
    private long append(byte[] table, int sizeField, int md5Field) throws IOException {
        long offset = out.size() - frame.position();
        out.append(table);
        put64(header, sizeField, table.length);
        sum(table, table.length, md5Field);
        return offset;
    }

    private void sum(byte[] bytes, int length, int field) {
        if (frame.version() == 4) {
            System.arraycopy(Md5Sums.of(bytes, length), 0, header, field, Md5Sums.BYTES);
        }
    }

    private static int high(long offset) {
        return (int) (offset >>> Integer.SIZE);
    }
}

package io.stormbridge.mpq.internal.engine.write;

import static io.stormbridge.internal.LittleEndian.put32;

import io.stormbridge.mpq.internal.crypto.MpqCipher;
import io.stormbridge.mpq.internal.engine.table.BetTable;
import io.stormbridge.mpq.internal.engine.table.BitPackedColumn;
import io.stormbridge.mpq.internal.engine.table.BlockRow;
import io.stormbridge.mpq.internal.engine.table.HetTable;
import io.stormbridge.mpq.internal.engine.table.TableReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** Builds the encrypted bytes of the HET and BET tables, the compact hash and block tables of formats 3 and 4. */
final class HetBetTableWriter {
    private static final int HASH_BITS = 64;
    private static final int LOW_HASH_BITS = 56;
    private static final int BET_CONSTANT = 0x10;

    private final List<PendingEntries.Row> rows;
    private final long[] hashes;

    /** The rows must have their numbers. A block has one name in these tables: its first. */
    HetBetTableWriter(List<PendingEntries.Entry> entries, List<PendingEntries.Row> rows) {
        this.rows = rows;
        hashes = new long[rows.size()];
        for (PendingEntries.Entry entry : entries) {
            if (hashes[entry.row.index] == 0) {
                hashes[entry.row.index] = entry.hetHash();
            }
        }
    }

    /** Tells whether every name's full hash is known, which always has its top bit set. */
    boolean isComplete() {
        return Arrays.stream(hashes).allMatch(hash -> hash < 0);
    }

    byte[] het() {
        int slots = hashes.length * 4 / 3 + 1;
        int width = width(hashes.length);
        byte[] tops = new byte[slots];
        long[] indexes = new long[slots];
        Arrays.fill(indexes, -1);
        for (int index = 0; index < hashes.length; index++) {
            if (hashes[index] < 0) {
                int slot = (int) Long.remainderUnsigned(hashes[index], slots);
                while (tops[slot] != 0) {
                    slot = (slot + 1) % slots;
                }
                tops[slot] = (byte) (hashes[index] >>> LOW_HASH_BITS);
                indexes[slot] = index;
            }
        }
        byte[] packed = column(indexes, width);
        byte[] head = words(0, hashes.length, slots, HASH_BITS, width, 0, width, packed.length);
        return sealed(HetTable.MAGIC, MpqCipher.HASH_TABLE_KEY, head, tops, packed);
    }

    byte[] bet() {
        Map<Integer, Integer> flagIndexes = new LinkedHashMap<>();
        rows.forEach(row -> flagIndexes.putIfAbsent(row.block.flags(), flagIndexes.size()));
        List<ToLongFunction<BlockRow>> columns = List.of(
                BlockRow::offset,
                BlockRow::size,
                BlockRow::storedSize,
                block -> flagIndexes.getOrDefault(block.flags(), 0));
        int[] starts = new int[columns.size() + 1];
        int[] widths = new int[columns.size() + 1];
        for (int i = 0; i < columns.size(); i++) {
            widths[i] = width(rows.stream()
                    .map(row -> row.block)
                    .mapToLong(columns.get(i))
                    .reduce(1, Math::max));
            starts[i + 1] = starts[i] + widths[i];
        }
        int rowBits = starts[columns.size()];
        byte[] records = new byte[bytesFor(rows.size(), rowBits)];
        for (int i = 0; i < columns.size(); i++) {
            BitPackedColumn field = new BitPackedColumn(starts[i], rowBits, widths[i]);
            for (PendingEntries.Row row : rows) {
                field.set(records, row.index, columns.get(i).applyAsLong(row.block));
            }
        }
        byte[] lowHashes = column(hashes, LOW_HASH_BITS);
        return sealed(
                BetTable.MAGIC,
                MpqCipher.BLOCK_TABLE_KEY,
                words(0, rows.size(), BET_CONSTANT, rowBits),
                words(starts),
                words(widths),
                words(LOW_HASH_BITS, 0, LOW_HASH_BITS, lowHashes.length, flagIndexes.size()),
                words(flagIndexes.keySet().stream().mapToInt(Integer::intValue).toArray()),
                records,
                lowHashes);
    }

    private static byte[] column(long[] values, int width) {
        byte[] bytes = new byte[bytesFor(values.length, width)];
        BitPackedColumn field = new BitPackedColumn(0, width, width);
        for (int i = 0; i < values.length; i++) {
            field.set(bytes, i, values[i]);
        }
        return bytes;
    }

    private static int bytesFor(long count, int bits) {
        return (int) ((count * bits + Byte.SIZE - 1) / Byte.SIZE);
    }

    private static int width(long largest) {
        return Long.SIZE - Long.numberOfLeadingZeros(largest);
    }

    private static byte[] words(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }

    /** Joins the parts behind the clear header, puts their length in their first word, and encrypts them. */
    private static byte[] sealed(int magic, int key, byte[]... parts) {
        int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
        ByteBuffer table = ByteBuffer.allocate(TableReader.EXTENDED_HEADER_BYTES + length);
        table.put(words(magic, 1, length));
        Arrays.stream(parts).forEach(table::put);
        put32(table.array(), TableReader.EXTENDED_HEADER_BYTES, length);
        new MpqCipher(key).encrypt(table.array(), TableReader.EXTENDED_HEADER_BYTES, length);
        return table.array();
    }
}

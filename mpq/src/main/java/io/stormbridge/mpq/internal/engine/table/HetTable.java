package io.stormbridge.mpq.internal.engine.table;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u32;
import static io.stormbridge.internal.LittleEndian.u8;

import io.stormbridge.internal.Cancellation;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.internal.crypto.JenkinsHash;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads the HET table, the compact hash table of formats 3 and 4. Each slot holds the top byte of a name's hash and the
 * number of a block. The {@link BetTable} holds the rest of the hash, so a lookup needs both tables.
 */
public final class HetTable {
    private static final String NAME = "the HET table";
    public static final int MAGIC = 0x1A54_4548;
    private static final int TABLE_BYTES = 0;
    private static final int ENTRIES = 4;
    private static final int SLOTS = 8;
    private static final int HASH_BITS = 12;
    private static final int INDEX_STRIDE = 16;
    private static final int INDEX_BITS = 24;
    private static final int INDEX_BYTES = 28;
    private static final int HEADER_BYTES = 32;

    private final byte[] body;
    private final int slots;
    private final int hashBits;
    private final BitPackedColumn indexes;

    HetTable(TableReader reader, ArchiveHeader header) throws MpqException {
        body = reader.extended(header.het(), MAGIC, MpqCipher.HASH_TABLE_KEY, NAME);
        if (body.length < HEADER_BYTES
                || u32(body, TABLE_BYTES) > body.length
                || u32(body, TABLE_BYTES) != HEADER_BYTES + u32(body, SLOTS) + u32(body, INDEX_BYTES)) {
            throw reader.damaged(NAME);
        }
        slots = i32(body, SLOTS);
        hashBits = i32(body, HASH_BITS);
        indexes = indexes(body, i32(body, ENTRIES), slots);
        if (slots < 0 || slots > body.length - HEADER_BYTES || hashBits < Byte.SIZE || hashBits > Long.SIZE) {
            throw reader.damaged(NAME);
        }
    }

    /** StormLib takes the stride from the number of entries, so the declared one can be junk and only comes second. */
    private static BitPackedColumn indexes(byte[] body, int entries, int slots) {
        long start = (HEADER_BYTES + (long) slots) * Byte.SIZE;
        long width = u32(body, INDEX_BITS);
        BitPackedColumn narrowest =
                new BitPackedColumn(start, Integer.SIZE - Integer.numberOfLeadingZeros(entries), width);
        return narrowest.fits(body, slots) ? narrowest : new BitPackedColumn(start, u32(body, INDEX_STRIDE), width);
    }

    /** Tells whether the slots' block numbers can be read. No {@link BetTable} is loaded unless they can. */
    boolean hasReadableIndexes() {
        return indexes.width() <= indexes.stride() && indexes.fits(body, slots);
    }

    int hashBits() {
        return hashBits;
    }

    /** Returns the number of the block with this name, or {@link HashTable#NONE}. */
    int find(byte[] name, BetTable bet) {
        if (slots == 0) {
            return HashTable.NONE;
        }
        long hash = hash(name);
        int slot = (int) Long.remainderUnsigned(hash, slots);
        for (int left = slots; left > 0 && topByte(slot) != 0; left--, slot = (slot + 1) % slots) {
            if (topByte(slot) == hash >>> (hashBits - Byte.SIZE)) {
                long index = indexes.get(body, slot);
                if (index >= 0 && index < bet.size() && bet.nameHash((int) index, topByte(slot)) == hash) {
                    return (int) index;
                }
            }
        }
        return HashTable.NONE;
    }

    /** Maps each name's hash to its block, so that naming many entries never probes a crowded table. */
    public Map<Long, Integer> blocksByHash(BetTable bet) {
        Map<Long, Integer> blocks = new HashMap<>();
        for (int slot = 0; slot < slots; slot++) {
            Cancellation.check();
            long index = indexes.get(body, slot);
            if (topByte(slot) != 0 && index >= 0 && index < bet.size()) {
                blocks.putIfAbsent(bet.nameHash((int) index, topByte(slot)), (int) index);
            }
        }
        return blocks;
    }

    /** Returns a name's hash, cut to this table's width. The top bit is set so that no name looks like a free slot. */
    public long hash(byte[] name) {
        return (JenkinsHash.hash(name) & (-1L >>> (Long.SIZE - hashBits))) | (1L << (hashBits - 1));
    }

    private int topByte(int slot) {
        return u8(body, HEADER_BYTES + slot);
    }
}

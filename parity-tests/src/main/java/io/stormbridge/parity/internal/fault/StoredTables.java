package io.stormbridge.parity.internal.fault;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u32;
import static io.stormbridge.internal.LittleEndian.u8;

import io.stormbridge.internal.LittleEndian;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import io.stormbridge.mpq.internal.crypto.NameHash;
import java.io.IOException;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads and decrypts the classic hash and block tables directly from the file, as evidence for {@link TableFaultRules}.
 * It does not decompress, so a compressed table gives meaningless rows, which are no evidence of a fault.
 */
final class StoredTables {
    static final int HEADER_BYTES = 32;
    static final int ARCHIVE_SIZE = 0x08;
    static final int VERSION = 0x0C;
    static final int HASH_POSITION = 0x10;
    static final int BLOCK_POSITION = 0x14;
    static final int HASH_COUNT = 0x18;
    static final int BLOCK_COUNT = 0x1C;
    static final int COUNT_MASK = 0x0FFF_FFFF;
    static final int ROW_BYTES = 16;
    static final int SLOT_BLOCK_INDEX = 12;
    static final int BLOCK_SIZE = 8;
    static final int BLOCK_FLAGS = 12;
    static final int NEVER_USED = -1;

    private static final int SLOT_PLATFORM = 10;
    private static final int MAX_ROWS = 1 << 20;

    private final byte[] slots;
    private final byte[] blocks;
    private final BitSet hugeBlocks = new BitSet();

    StoredTables(RawArchive raw, MpqInfo info) throws IOException {
        slots = table(raw, info, HASH_POSITION, HASH_COUNT, MpqCipher.HASH_TABLE_KEY);
        blocks = table(raw, info, BLOCK_POSITION, BLOCK_COUNT, MpqCipher.BLOCK_TABLE_KEY);
        for (int at = SLOT_BLOCK_INDEX; at < slots.length; at += ROW_BYTES) {
            int index = i32(slots, at) & COUNT_MASK;
            if (index < blocks.length / ROW_BYTES
                    && MpqFlag.EXISTS.isIn(i32(blocks, index * ROW_BYTES + BLOCK_FLAGS))
                    && i32(blocks, index * ROW_BYTES + BLOCK_SIZE) < 0
                    && position(info, i32(blocks, index * ROW_BYTES)) < raw.size()) {
                hugeBlocks.set(index);
            }
        }
    }

    private static byte[] table(RawArchive raw, MpqInfo info, int position, int count, int key) throws IOException {
        byte[] header = raw.read(info.headerOffset(), HEADER_BYTES);
        int rows = Math.min(i32(header, count) & COUNT_MASK, MAX_ROWS);
        byte[] table = raw.read(position(info, i32(header, position)), rows * ROW_BYTES);
        new MpqCipher(key).decrypt(table, 0, table.length);
        return table;
    }

    private static long position(MpqInfo info, int offset) {
        return (info.headerOffset() + offset) & 0xFFFF_FFFFL;
    }

    /** Returns the platform byte of a slot, or 0 if there is no such slot. */
    int platform(int slot) {
        return slot >= 0 && slot < slots.length / ROW_BYTES ? u8(slots, slot * ROW_BYTES + SLOT_PLATFORM) : 0;
    }

    /** Tells whether slots with this name's hashes point to the block, and a lookup of the name meets none of them. */
    boolean hasOnlyUnreachedSlots(String name, int blockIndex) {
        byte[] stored = MpqNames.encode(name);
        long check = NameHash.check(stored);
        int count = slots.length / ROW_BYTES;
        Set<Integer> own = IntStream.range(0, count)
                .filter(slot -> LittleEndian.i64(slots, slot * ROW_BYTES) == check)
                .filter(slot -> (i32(slots, slot * ROW_BYTES + SLOT_BLOCK_INDEX) & COUNT_MASK) == blockIndex)
                .boxed()
                .collect(Collectors.toSet());
        if (own.isEmpty()) {
            return false;
        }
        // The games mask each step with the count less one, even if the count is not a power of two.
        int slot = NameHash.START.of(stored) & (count - 1);
        BitSet passed = new BitSet();
        while (!own.contains(slot)) {
            if (passed.get(slot) || i32(slots, slot * ROW_BYTES + SLOT_BLOCK_INDEX) == NEVER_USED) {
                return true;
            }
            passed.set(slot);
            slot = (slot + 1) & (count - 1);
        }
        return false;
    }

    /** Returns how many live blocks claim 2 GiB or more. */
    int hugeBlocks() {
        return hugeBlocks.cardinality();
    }

    /** Tells whether this entry is truly one of those. */
    boolean isHuge(MpqEntry entry) {
        int index = entry.blockIndex();
        return index >= 0 && hugeBlocks.get(index) && u32(blocks, index * ROW_BYTES + BLOCK_SIZE) == entry.size();
    }
}

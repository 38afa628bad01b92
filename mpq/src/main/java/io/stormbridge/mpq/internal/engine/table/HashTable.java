package io.stormbridge.mpq.internal.engine.table;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.i64;
import static io.stormbridge.internal.LittleEndian.put32;

import io.stormbridge.internal.Cancellation;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import io.stormbridge.mpq.internal.crypto.NameHash;
import io.stormbridge.mpq.internal.engine.table.ArchiveHeader.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Reads the classic hash table, which leads from a name and a locale to a block. A lookup, or <em>probe</em>, starts at
 * the slot that the name's hash selects. It walks on until it meets a slot that was never used, and compares two more
 * hashes of the name with each slot on the way.
 *
 * <p>The map protector Spazzler claims a million slots that the file does not hold. A game decrypts zeros in their
 * place and gets random-looking slots, called <em>noise</em> here. This class keeps only the noise that could change a
 * lookup. So a <em>row</em>, an index into what is kept, is not always the <em>slot</em> of the same number.
 */
public final class HashTable {
    public static final int NONE = -1;

    private static final String NAME = "the hash table";
    public static final int LOCALE = 8;
    public static final int BLOCK_INDEX = 12;
    public static final int DELETED = 0xFFFF_FFFE;
    private static final int NEVER_USED = 0xFFFF_FFFF;
    private static final int INDEX_MASK = 0x0FFF_FFFF;
    private static final int LANGUAGE_MASK = 0xFFFF;
    private static final int PLATFORM_MASK = 0xFF_0000;
    private static final int NOISE_CHUNK_ROWS = 1024;
    private static final int LONG_PROBE = 256;

    /** An index costs about as much as this many walks of the whole table. */
    private static final int WALKS_BEFORE_INDEX = 32;

    private final int slots;
    private final int indexLimit;
    private final int storedRows;
    private byte[] bytes;
    private int[] noiseSlots = {};
    private int noiseRows;

    private final AtomicLong longSteps = new AtomicLong();
    private volatile @Nullable HashProbeIndex rowIndex;

    private HashTable(byte[] bytes, int slots, int blocks) {
        this.bytes = bytes;
        this.slots = slots;
        this.indexLimit = Math.max(slots, blocks);
        this.storedRows = bytes.length / Table.ROW_BYTES;
    }

    /** Returns a table of this many slots, none of them in use. */
    static HashTable empty(int slots) {
        return new HashTable(new byte[0], slots, 0);
    }

    static HashTable read(TableReader reader, ArchiveHeader header) throws MpqException {
        Table stored = header.hash();
        MpqCipher cipher = new MpqCipher(MpqCipher.HASH_TABLE_KEY);
        byte[] rows = reader.rows(stored, stored.rows(), cipher, stored.md5(), NAME);
        HashTable table = new HashTable(rows, stored.rows(), header.block().rows());
        if (!TableReader.isPacked(stored) && table.storedRows < stored.rows()) {
            // The limit keeps the time in bounds; slots beyond it count as deleted.
            table.addNoise(
                    cipher,
                    Math.min(stored.rows(), reader.maxRows()),
                    header.block().rows());
        }
        return table;
    }

    private void addNoise(MpqCipher cipher, int endSlot, int blocks) {
        byte[] chunk = new byte[NOISE_CHUNK_ROWS * Table.ROW_BYTES];
        for (int first = storedRows; first < endSlot; first += NOISE_CHUNK_ROWS) {
            Cancellation.check();
            int count = Math.min(NOISE_CHUNK_ROWS, endSlot - first);
            Arrays.fill(chunk, (byte) 0);
            cipher.decrypt(chunk, 0, count * Table.ROW_BYTES);
            for (int i = 0; i < count; i++) {
                int index = i32(chunk, i * Table.ROW_BYTES + BLOCK_INDEX);
                if (index == NEVER_USED || (index & INDEX_MASK) < blocks) {
                    addNoiseRow(first + i, chunk, i * Table.ROW_BYTES);
                }
            }
        }
    }

    private void addNoiseRow(int slot, byte[] chunk, int at) {
        if (noiseRows == noiseSlots.length) {
            noiseSlots = Arrays.copyOf(noiseSlots, 2 * noiseRows + 16);
            bytes = Arrays.copyOf(bytes, (storedRows + noiseSlots.length) * Table.ROW_BYTES);
        }
        System.arraycopy(chunk, at, bytes, rows() * Table.ROW_BYTES, Table.ROW_BYTES);
        noiseSlots[noiseRows++] = slot;
    }

    public int slots() {
        return slots;
    }

    public int rows() {
        return storedRows + noiseRows;
    }

    public int slot(int row) {
        return row < storedRows ? row : noiseSlots[row - storedRows];
    }

    /** Returns the two hashes of the name, as {@link NameHash#check} gives them. */
    public long check(int row) {
        return i64(bytes, row * Table.ROW_BYTES);
    }

    public long checkOfSlot(int slot) {
        return check(rowAtOrAfter(slot));
    }

    public int locale(int row) {
        return i32(bytes, row * Table.ROW_BYTES + LOCALE) & (LANGUAGE_MASK | PLATFORM_MASK);
    }

    /** Returns the block's number, without the top four bits, which the games lose and protectors therefore set. */
    public int blockIndex(int row) {
        return i32(bytes, row * Table.ROW_BYTES + BLOCK_INDEX) & INDEX_MASK;
    }

    /** Tells whether a probe ends here. */
    public boolean isNeverUsed(int row) {
        return i32(bytes, row * Table.ROW_BYTES + BLOCK_INDEX) == NEVER_USED;
    }

    void setBlockIndex(int row, int index) {
        put32(bytes, row * Table.ROW_BYTES + BLOCK_INDEX, index);
    }

    /** Returns the first row in exactly this locale, else the last that is neutral or partly so, else {@link #NONE}. */
    int find(byte[] name, int locale) {
        int wanted = locale & (LANGUAGE_MASK | PLATFORM_MASK);
        int best = NONE;
        for (int row : candidates(name)) {
            int found = locale(row);
            if (wanted != 0 && found == wanted) {
                return row;
            }
            if (serves(found, wanted, LANGUAGE_MASK) && serves(found, wanted, PLATFORM_MASK)) {
                best = row;
            }
        }
        return best;
    }

    private static boolean serves(int found, int wanted, int mask) {
        return (found & mask) == 0 || (found & mask) == (wanted & mask);
    }

    /** Returns the rows with this name, in the order that probing meets them. */
    public List<Integer> candidates(byte[] name) {
        // Each step is masked with slots - 1. Where that is not all ones, the probe circles in a smaller aligned span.
        int startSlot = NameHash.START.of(name) & (slots - 1);
        int span = Integer.lowestOneBit(slots);
        int first = rowAtOrAfter(startSlot & -span);
        int end = rowAtOrAfter((startSlot & -span) + span);
        long check = NameHash.check(name);
        List<Integer> found = new ArrayList<>(2);
        HashProbeIndex known = rowIndex;
        if (known != null) {
            found.addAll(known.probe(check, first, rowAtOrAfter(startSlot), end));
            found.removeIf(row -> !holds(row, check));
            return found;
        }
        int left = end - first;
        for (int row = rowAtOrAfter(startSlot); left > 0; left--, row++) {
            if (row == end) {
                row = first;
            }
            if (isNeverUsed(row)) {
                break;
            }
            if (holds(row, check)) {
                found.add(row);
            }
        }
        int steps = end - first - left;
        if (steps > LONG_PROBE && longSteps.addAndGet(steps) > (long) WALKS_BEFORE_INDEX * rows()) {
            rowIndex = new HashProbeIndex(this);
        }
        return found;
    }

    private boolean holds(int row, long check) {
        return check(row) == check && blockIndex(row) < indexLimit;
    }

    private int rowAtOrAfter(int slot) {
        if (slot <= storedRows) {
            return slot;
        }
        int found = Arrays.binarySearch(noiseSlots, 0, noiseRows, slot);
        return storedRows + (found >= 0 ? found : -found - 1);
    }
}

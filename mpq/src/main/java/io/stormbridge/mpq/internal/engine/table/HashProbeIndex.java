package io.stormbridge.mpq.internal.engine.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * An index that speeds up lookups in a crowded {@link HashTable}. A lookup normally walks from slot to slot until it
 * meets one that was never used, so in a full table every lookup walks the whole table. This index finds the same rows
 * by binary search. The table builds it only after many long walks.
 */
final class HashProbeIndex {
    /** The low half of each row's check above the row's number, sorted. */
    private final long[] keys;

    private final BitSet neverUsed = new BitSet();

    HashProbeIndex(HashTable table) {
        keys = new long[table.rows()];
        for (int row = 0; row < keys.length; row++) {
            keys[row] = key(table.check(row), row);
            neverUsed.set(row, table.isNeverUsed(row));
        }
        Arrays.sort(keys);
    }

    /** Returns in order the rows that may have the check, of those that a probe from {@code start} meets. */
    List<Integer> probe(long check, int first, int start, int end) {
        List<Integer> rows = new ArrayList<>(2);
        if (walk(check, start, end, rows)) {
            walk(check, first, start, rows);
        }
        return rows;
    }

    /** Tells whether the probe gets through to {@code to}. */
    private boolean walk(long check, int from, int to, List<Integer> rows) {
        int free = neverUsed.nextSetBit(from);
        int stop = free < 0 ? to : Math.min(free, to);
        int found = Arrays.binarySearch(keys, key(check, from));
        for (int i = found < 0 ? -found - 1 : found; i < keys.length && keys[i] < key(check, stop); i++) {
            rows.add((int) keys[i]);
        }
        return stop == to;
    }

    private static long key(long check, int row) {
        return check << Integer.SIZE | row;
    }
}

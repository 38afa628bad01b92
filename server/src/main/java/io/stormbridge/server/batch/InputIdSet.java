package io.stormbridge.server.batch;

/**
 * A compact set of 128-bit ids, which takes about 30 bytes for each. A batch keeps one set of the inputs that have a
 * record, and one of their games. Nothing else in its memory grows with the number of inputs.
 *
 * <p>The ids are spread over many small open-addressed hash tables. Each table grows by itself, so the set never needs
 * room for a second copy of all the ids.
 */
final class InputIdSet {
    private static final int TABLES = 1024;
    private static final int FIRST_LENGTH = 8;

    private final long[][] tables = new long[TABLES][FIRST_LENGTH];
    private final int[] sizes = new int[TABLES];

    boolean contains(InputId id) {
        long[] table = tables[tableOf(id)];
        return table[slot(table, marked(id), id.low())] != 0;
    }

    /** Returns false if the id was there already. */
    boolean add(InputId id) {
        if (contains(id)) {
            return false;
        }
        int index = tableOf(id);
        long[] old = tables[index];
        // At most three quarters of the pairs are used.
        if (++sizes[index] * 8L > old.length * 3L) {
            tables[index] = new long[old.length * 2];
            for (int at = 0; at < old.length; at += 2) {
                if (old[at] != 0) {
                    put(tables[index], old[at], old[at + 1]);
                }
            }
        }
        put(tables[index], marked(id), id.low());
        return true;
    }

    private static int tableOf(InputId id) {
        return (int) (id.high() >>> Integer.SIZE) & (TABLES - 1);
    }

    /** Zero stands for a free slot. */
    private static long marked(InputId id) {
        return id.high() | 1;
    }

    private static void put(long[] table, long high, long low) {
        int at = slot(table, high, low);
        table[at] = high;
        table[at + 1] = low;
    }

    private static int slot(long[] table, long high, long low) {
        int mask = table.length - 2;
        int at = (int) low & mask;
        while (table[at] != 0 && (table[at] != high || table[at + 1] != low)) {
            at = (at + 2) & mask;
        }
        return at;
    }
}

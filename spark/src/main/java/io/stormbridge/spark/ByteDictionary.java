package io.stormbridge.spark;

import io.stormbridge.internal.LittleEndian;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Numbers distinct byte strings from 0, in the order in which they first come. The strings lie in one array, each after
 * its length, which is also how Parquet stores a dictionary. A hash map would keep several objects for each string, and
 * following and collecting those takes much of the time to write a table.
 */
final class ByteDictionary {
    private static final int EMPTY = 0;
    private static final int FIRST_BYTES = 1 << 12;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    /** The seed is random so that a file cannot be made to collide. It has no effect on the numbers. */
    private final long seed = ThreadLocalRandom.current().nextLong();

    /** Holds a string's number plus one in the low bits, and bits of its hash above them to spare most comparisons. */
    private final int[] slots;

    private final int[] starts;
    private byte[] strings = new byte[FIRST_BYTES];
    private int size;

    /** Makes room for at most {@code capacity} strings, which must be a power of two. */
    ByteDictionary(int capacity) {
        slots = new int[2 * capacity];
        starts = new int[capacity + 1];
    }

    /** Returns the number of the first {@code length} bytes. A new string gets the number that {@link #size} gave. */
    int number(byte[] value, int length) {
        long hash = hash(value, length);
        int mask = slots.length - 1;
        int tag = (int) (hash >>> Integer.SIZE) & ~mask;
        int slot = (int) hash & mask;
        for (; slots[slot] != EMPTY; slot = (slot + 1) & mask) {
            int known = (slots[slot] & mask) - 1;
            if ((slots[slot] & ~mask) == tag
                    && Arrays.equals(strings, starts[known] + Integer.BYTES, starts[known + 1], value, 0, length)) {
                return known;
            }
        }
        append(value, length);
        slots[slot] = tag | size;
        return size - 1;
    }

    private void append(byte[] value, int length) {
        int start = starts[size];
        int end = start + Integer.BYTES + length;
        if (end > strings.length) {
            strings = Arrays.copyOf(strings, 2 * end);
        }
        LittleEndian.put32(strings, start, length);
        System.arraycopy(value, 0, strings, start + Integer.BYTES, length);
        starts[++size] = end;
    }

    private long hash(byte[] value, int length) {
        long hash = seed + length;
        int at = 0;
        for (; at + Integer.BYTES <= length; at += Integer.BYTES) {
            hash = mix(hash ^ LittleEndian.u32(value, at));
        }
        for (; at < length; at++) {
            hash = mix(hash ^ (value[at] & 0xFF));
        }
        return hash;
    }

    private static long mix(long value) {
        return (value * MIXER) ^ Math.multiplyHigh(value, MIXER);
    }

    int size() {
        return size;
    }

    int byteCount() {
        return starts[size];
    }

    /** Returns a view of all the strings with their lengths. */
    ByteBuffer bytes() {
        return ByteBuffer.wrap(strings, 0, byteCount());
    }

    void clear() {
        Arrays.fill(slots, EMPTY);
        size = 0;
    }
}

package io.stormbridge.mpq.internal.engine.table;

import static io.stormbridge.internal.LittleEndian.u8;

/**
 * Reads and writes one column of a table whose values are packed without regard to byte boundaries, as in the HET and
 * BET tables. The lowest bit of a value comes first.
 *
 * @param start the first value's distance from the start of the bytes, in bits
 * @param stride the distance between values, in bits
 * @param width the length of a value, in bits
 */
public record BitPackedColumn(long start, long stride, long width) {
    /** Tells whether this many values, a number within the range of {@code int}, lie inside the bytes. */
    boolean fits(byte[] bytes, long count) {
        return width <= Long.SIZE
                && stride <= Integer.MAX_VALUE
                && (count == 0
                        || width == 0
                        || start + (count - 1) * stride + width <= (long) bytes.length * Byte.SIZE);
    }

    long get(byte[] bytes, int index) {
        long bit = start + index * stride;
        long value = 0;
        for (int done = 0; done < width; ) {
            int skip = (int) ((bit + done) & 7);
            value |= (long) (u8(bytes, (int) ((bit + done) >>> 3)) >>> skip) << done;
            done += Byte.SIZE - skip;
        }
        return width == Long.SIZE ? value : value & ((1L << width) - 1);
    }

    /** Stores the low bits of a value where there are zeros so far. */
    public void set(byte[] bytes, int index, long value) {
        long bit = start + index * stride;
        long bits = width == Long.SIZE ? value : value & ((1L << width) - 1);
        for (int done = 0; done < width; ) {
            int skip = (int) ((bit + done) & 7);
            bytes[(int) ((bit + done) >>> 3)] |= (byte) ((bits >>> done) << skip);
            done += Byte.SIZE - skip;
        }
    }
}

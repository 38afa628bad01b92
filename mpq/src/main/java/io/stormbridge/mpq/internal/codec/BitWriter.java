package io.stormbridge.mpq.internal.codec;

import io.stormbridge.internal.LittleEndian;
import java.util.Arrays;

/** Writes bits to a growing byte array, the lowest bit of each byte first. */
final class BitWriter {
    private byte[] bytes;
    private int size;
    private long pending;
    private int pendingBits;

    BitWriter(int expectedBytes) {
        bytes = new byte[expectedBytes + Long.BYTES];
    }

    /** Appends up to 56 bits. The bits of {@code value} above {@code count} must be zero. */
    void write(long value, int count) {
        if (bytes.length - size < 2 * Long.BYTES) {
            bytes = Arrays.copyOf(bytes, size + size / 2 + 2 * Long.BYTES);
        }
        pending |= value << pendingBits;
        pendingBits += count;
        LittleEndian.put64(bytes, size, pending);
        size += pendingBits >>> 3;
        pending >>>= pendingBits & ~7;
        pendingBits &= 7;
    }

    /** Fills the last byte with zeros. */
    void align() {
        write(0, -pendingBits & 7);
    }

    byte[] toByteArray() {
        return Arrays.copyOf(bytes, pendingBits == 0 ? size : size + 1);
    }
}

package io.stormbridge.mpq.internal.codec;

import static io.stormbridge.internal.LittleEndian.i64;

/**
 * Reads bits from a byte array, the lowest bit of each byte first. Reading past the end does not throw, so a decoder
 * can read freely and ask {@link #isOverrun} afterwards.
 */
final class BitReader {
    final byte[] bytes;
    final int end;
    /** The read position, in bits. A hot loop works on a local copy and stores it here when it ends. */
    long position;

    BitReader(byte[] bytes, int from, int end) {
        this.bytes = bytes;
        this.end = end;
        position = 8L * from;
    }

    /** Returns eight bytes, with zeros for those that the array lacks. */
    static long word(byte[] bytes, int at) {
        if (at <= bytes.length - Long.BYTES) {
            return i64(bytes, at);
        }
        long word = 0;
        for (int i = bytes.length - 1; i >= at; i--) {
            word = word << 8 | (bytes[i] & 0xFF);
        }
        return word;
    }

    /** Returns the next 57 bits or more. */
    long peek() {
        return word(bytes, (int) (position >>> 3)) >>> (position & 7);
    }

    /** Takes up to 32 bits. */
    int take(int count) {
        long bits = peek();
        position += count;
        return (int) (bits & ((1L << count) - 1));
    }

    /** Takes one code, and returns its meaning. */
    int take(PrefixCodeDecoder code) {
        int entry = code.decode(peek());
        position += entry & 0xFF;
        return entry >> 8;
    }

    /** Skips to a byte boundary, and returns that byte's index. */
    int align() {
        position = (position + 7) & -8;
        return (int) (position >>> 3);
    }

    boolean isOverrun() {
        return position > 8L * end;
    }
}

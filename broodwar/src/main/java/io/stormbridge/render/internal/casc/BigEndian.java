package io.stormbridge.render.internal.casc;

/** Reads unsigned big-endian numbers from byte arrays, in the widths that CASC uses. */
final class BigEndian {
    private BigEndian() {}

    static int u16(byte[] bytes, int at) {
        return (int) read(bytes, at, 2);
    }

    static int u24(byte[] bytes, int at) {
        return (int) read(bytes, at, 3);
    }

    static long u32(byte[] bytes, int at) {
        return read(bytes, at, 4);
    }

    static long u40(byte[] bytes, int at) {
        return read(bytes, at, 5);
    }

    private static long read(byte[] bytes, int at, int width) {
        long value = 0;
        for (int i = 0; i < width; i++) {
            value = value << Byte.SIZE | (bytes[at + i] & 0xFF);
        }
        return value;
    }
}

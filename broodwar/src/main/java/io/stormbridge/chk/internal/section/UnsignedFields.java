package io.stormbridge.chk.internal.section;

import io.stormbridge.chk.EditRefusedException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Reads and writes unsigned little-endian numbers of one, two or four bytes. A value that does not fit is refused with
 * an {@link EditRefusedException}, and is never truncated.
 */
public final class UnsignedFields {
    private UnsignedFields() {}

    /** Returns zeros. */
    public static ByteBuffer allocate(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns a copy, cut or padded with zeros. */
    public static ByteBuffer copy(ByteBuffer data, int size) {
        return allocate(size).put(0, data, 0, Math.min(size, data.limit()));
    }

    /** Returns a part that shares the bytes. */
    public static ByteBuffer slice(ByteBuffer data, int at, int size) {
        return data.slice(at, size).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Reads a number. */
    public static long get(ByteBuffer data, int at, int width) {
        return switch (width) {
            case Byte.BYTES -> Byte.toUnsignedInt(data.get(at));
            case Short.BYTES -> data.getChar(at);
            default -> Integer.toUnsignedLong(data.getInt(at));
        };
    }

    /** Reads one byte. */
    public static int u8(ByteBuffer data, int at) {
        return Byte.toUnsignedInt(data.get(at));
    }

    /** Writes a number. If it does not fit, the error names {@code place}. */
    public static void put(ByteBuffer data, int at, int width, long value, String place) {
        require(value, 0, max(width), place);
        switch (width) {
            case Byte.BYTES -> data.put(at, (byte) value);
            case Short.BYTES -> data.putShort(at, (short) value);
            default -> data.putInt(at, (int) value);
        }
    }

    /** Returns the largest number of a width. */
    public static long max(int width) {
        return (1L << (Byte.SIZE * width)) - 1;
    }

    /** Refuses a number outside a range, both ends included. */
    public static void require(long value, long least, long most, String place) {
        if (value < least || value > most) {
            throw new EditRefusedException(place, "must be from " + least + " to " + most + ", not " + value);
        }
    }

    /** Refuses a list that is too long. */
    public static void requireAtMost(int size, int most, String place) {
        if (size > most) {
            throw new EditRefusedException(place, "there is room for " + most + ", not " + size);
        }
    }

    /** Returns the place of a list's element. */
    public static String element(String list, int index) {
        return list + "[" + index + "]";
    }
}

package io.stormbridge.chk;

import io.stormbridge.chk.internal.SectionIndex;
import io.stormbridge.chk.internal.SectionName;
import java.nio.ByteBuffer;

/** A scenario's numbered strings. They may overlap each other and the offsets, and the count may lie. */
final class StringTable {
    /** Far beyond what the game shows. A hostile map can be one long title, which decodes to many times its size. */
    private static final int MOST_SHOWN_BYTES = 1 << 20;

    private final ByteBuffer data;
    private final int fieldBytes;
    private final long count;

    StringTable(ByteBuffer data, int fieldBytes) {
        this.data = data;
        this.fieldBytes = fieldBytes;
        this.count = data.limit() == 0 ? 0 : Math.min(field(0), data.limit() / fieldBytes - 1);
    }

    /** Takes Remastered's wide table where there is one. */
    static StringTable read(SectionIndex index) {
        return index.overlaid(SectionName.STRX)
                .map(data -> new StringTable(data, Integer.BYTES))
                .orElseGet(() ->
                        new StringTable(index.overlaid(SectionName.STR).orElse(ByteBuffer.allocate(0)), Short.BYTES));
    }

    ByteBuffer data() {
        return data.duplicate();
    }

    int sizeInBytes() {
        return data.limit();
    }

    /** Returns the size of the count and of each offset. */
    int fieldBytes() {
        return fieldBytes;
    }

    int count() {
        return (int) count;
    }

    /** Returns where a string starts, which may be past the end. */
    long offset(int number) {
        return number < 1 || number > count ? data.limit() : field(number);
    }

    boolean isEmpty(int number) {
        long offset = offset(number);
        return offset >= data.limit() || data.get((int) offset) == 0;
    }

    /** Returns a string without its terminator, or nothing for a bad number or offset. */
    byte[] get(int number) {
        return get(number, Integer.MAX_VALUE);
    }

    /** Returns as much of a string as is worth showing. */
    byte[] shown(int number) {
        return get(number, MOST_SHOWN_BYTES);
    }

    private byte[] get(int number, int mostBytes) {
        long offset = offset(number);
        if (offset >= data.limit()) {
            return new byte[0];
        }
        int start = (int) offset;
        int end = start;
        while (end < data.limit() && end - start < mostBytes && data.get(end) != 0) {
            end++;
        }
        byte[] text = new byte[end - start];
        data.get(start, text);
        return text;
    }

    private long field(int index) {
        int at = index * fieldBytes;
        return fieldBytes == Short.BYTES ? data.getChar(at) : Integer.toUnsignedLong(data.getInt(at));
    }
}

package io.stormbridge.chk.internal.text;

import io.stormbridge.broodwar.internal.AsciiText;
import io.stormbridge.chk.internal.section.SectionIndex;
import io.stormbridge.chk.internal.section.SectionName;
import io.stormbridge.chk.internal.section.UnsignedFields;
import io.stormbridge.internal.Cancellation;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Reads a scenario's string table (STR, or Remastered's wider STRx), to which other sections refer by number. The table
 * has a count, an offset for each string, and then the zero-terminated strings. In a protected map, the strings may
 * overlap each other and the offsets, and the count may be wrong.
 */
public final class StringTable {
    /** Far beyond what the game shows. A hostile map can be one long title, which decodes to many times its size. */
    private static final int MOST_SHOWN_BYTES = 1 << 20;

    /** Strings can all start inside one long text; detection stops this far beyond the size of the table. */
    private static final long OVERLAP_ALLOWANCE = 8 << 20;

    /**
     * A byte order mark as a string without a number, at the very end of a table, where the game never looks. We write
     * it after new text in UTF-8, because a short text can read just as well in a code page.
     */
    private static final byte[] UTF_8_MARK = {0, (byte) 0xEF, (byte) 0xBB, (byte) 0xBF, 0};

    private final ByteBuffer data;
    private final int fieldBytes;
    private final long count;

    public StringTable(ByteBuffer data, int fieldBytes) {
        this.data = data;
        this.fieldBytes = fieldBytes;
        this.count = data.limit() == 0 ? 0 : Math.min(field(0), data.limit() / fieldBytes - 1);
    }

    /** Takes Remastered's wide table where there is one. */
    public static StringTable read(SectionIndex index) {
        return index.overlaid(SectionName.STRX)
                .map(data -> new StringTable(data, Integer.BYTES))
                .orElseGet(() ->
                        new StringTable(index.overlaid(SectionName.STR).orElse(ByteBuffer.allocate(0)), Short.BYTES));
    }

    /** Returns a table's bytes with the mark at their end. */
    public static ByteBuffer withUtf8Mark(ByteBuffer table) {
        return UnsignedFields.copy(table, table.limit() + UTF_8_MARK.length).put(table.limit(), UTF_8_MARK);
    }

    /** Tells whether the table says that those of its strings which are valid as UTF-8 are UTF-8. */
    public boolean hasUtf8Mark() {
        int start = data.limit() - UTF_8_MARK.length;
        return start >= 0 && data.slice(start, UTF_8_MARK.length).equals(ByteBuffer.wrap(UTF_8_MARK));
    }

    /** Detects the encoding of the strings with these numbers. */
    public EncodingDetector detect(Collection<Integer> numbers) {
        List<byte[]> texts = new ArrayList<>();
        long budget = sizeInBytes() + OVERLAP_ALLOWANCE;
        for (int number : numbers) {
            Cancellation.check();
            byte[] text = shown(number);
            budget -= text.length;
            if (budget < 0) {
                break;
            }
            if (!AsciiText.covers(text)) {
                texts.add(text);
            }
        }
        return texts.isEmpty() ? EncodingDetector.ALONE : EncodingDetector.of(texts, hasUtf8Mark());
    }

    public ByteBuffer data() {
        return data.duplicate();
    }

    public int sizeInBytes() {
        return data.limit();
    }

    /** Returns the size of the count and of each offset. */
    public int fieldBytes() {
        return fieldBytes;
    }

    public int count() {
        return (int) count;
    }

    /** Returns where a string starts, which may be past the end. */
    public long offset(int number) {
        return number < 1 || number > count ? data.limit() : field(number);
    }

    public boolean isEmpty(int number) {
        long offset = offset(number);
        return offset >= data.limit() || data.get((int) offset) == 0;
    }

    /** Returns a string without its terminator, or nothing for a bad number or offset. */
    public byte[] get(int number) {
        return get(number, Integer.MAX_VALUE);
    }

    /** Returns as much of a string as is worth showing. */
    public byte[] shown(int number) {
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

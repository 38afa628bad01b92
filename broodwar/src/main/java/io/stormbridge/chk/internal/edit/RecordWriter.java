package io.stormbridge.chk.internal.edit;

import io.stormbridge.chk.internal.section.UnsignedFields;
import java.nio.ByteBuffer;

/** Writes a record's fields one after another, and names the one that does not fit. */
final class RecordWriter {
    private final ByteBuffer data;
    private final String place;
    private int at;

    RecordWriter(ByteBuffer data, String place) {
        this.data = data;
        this.place = place;
    }

    RecordWriter put(int width, long value, String field) {
        UnsignedFields.put(data, at, width, value, place + "." + field);
        return skip(width);
    }

    RecordWriter skip(int width) {
        at += width;
        return this;
    }
}

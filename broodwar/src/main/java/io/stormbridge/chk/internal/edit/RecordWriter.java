package io.stormbridge.chk.internal.edit;

import io.stormbridge.chk.internal.section.UnsignedFields;
import java.nio.ByteBuffer;

/** Writes the fields of a binary record one after another. If a value does not fit, the error names its field. */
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

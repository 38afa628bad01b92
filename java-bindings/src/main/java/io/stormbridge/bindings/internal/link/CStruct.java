package io.stormbridge.bindings.internal.link;

import java.util.ArrayList;
import java.util.List;

/**
 * Describes a C struct, and computes its size and the offsets of its fields. As in a C compiler, each field is aligned
 * to the size of its type.
 */
public record CStruct(String name, List<Field> fields) {
    /** A field, which is an array if {@code count} is above 1. */
    public record Field(String name, CType type, int count, int offset) {
        public int size() {
            return type.size() * count;
        }
    }

    public CStruct {
        fields = List.copyOf(fields);
    }

    public static CStruct named(String name) {
        return new CStruct(name, List.of());
    }

    /** Returns this struct with more fields of one type. */
    public CStruct with(CType type, String... names) {
        CStruct longer = this;
        for (String field : names) {
            longer = longer.withArray(type, field, 1);
        }
        return longer;
    }

    public CStruct withArray(CType type, String field, int count) {
        List<Field> longer = new ArrayList<>(fields);
        longer.add(new Field(field, type, count, align(end(), type.size())));
        return new CStruct(name, longer);
    }

    public int offset(String field) {
        for (Field candidate : fields) {
            if (candidate.name().equals(field)) {
                return candidate.offset();
            }
        }
        throw new IllegalArgumentException(name + " has no field " + field);
    }

    /** Returns {@code sizeof}, trailing padding included. */
    public int size() {
        int alignment = 1;
        for (Field field : fields) {
            alignment = Math.max(alignment, field.type().size());
        }
        return align(end(), alignment);
    }

    private int end() {
        if (fields.isEmpty()) {
            return 0;
        }
        Field last = fields.get(fields.size() - 1);
        return last.offset() + last.size();
    }

    private static int align(int offset, int alignment) {
        return (offset + alignment - 1) & -alignment;
    }
}

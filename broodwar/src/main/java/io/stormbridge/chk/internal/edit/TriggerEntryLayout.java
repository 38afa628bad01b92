package io.stormbridge.chk.internal.edit;

import io.stormbridge.chk.internal.section.UnsignedFields;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The binary layout of a trigger's conditions or of its actions. Each condition or action is called an entry. The
 * layout gives the position of the entries in the trigger, and of the fields in an entry.
 *
 * @param start the first entry's offset in the trigger
 * @param capacity how many entries fit
 * @param size the bytes of one entry
 * @param type the offset of the type in an entry
 * @param flags the offset of the flags
 * @param marker the offset of the letters that turn the location into a bit mask
 * @param arguments the fields, by the names that the records in {@code trigger} give their components
 */
record TriggerEntryLayout(
        int start, int capacity, int size, int type, int flags, int marker, Map<String, Field> arguments) {
    static final int TEXT = 4;
    static final int SOUND = 8;

    static final TriggerEntryLayout CONDITION = new TriggerEntryLayout(
            0,
            16,
            20,
            15,
            17,
            18,
            byName(
                    new Field(0, 4, "location mask"),
                    new Field(4, 4, "player"),
                    new Field(8, 4, "amount"),
                    new Field(12, 2, "unit"),
                    new Field(14, 1, "comparison set"),
                    new Field(16, 1, "resource score switchNumber")));

    static final TriggerEntryLayout ACTION = new TriggerEntryLayout(
            320,
            64,
            32,
            26,
            28,
            30,
            byName(
                    new Field(0, 4, "location mask"),
                    new Field(TEXT, 4, "text"),
                    new Field(SOUND, 4, "sound"),
                    new Field(12, 4, "millis seconds"),
                    new Field(16, 4, "player slot"),
                    new Field(20, 4, "amount goal percent destination moved newOwner properties switchNumber script"),
                    new Field(24, 2, "unit resource score alliance"),
                    new Field(27, 1, "count modifier state order"),
                    new Field(28, 1, "alwaysDisplay")));

    record Field(int at, int width, String names) {
        long get(ByteBuffer entry) {
            return UnsignedFields.get(entry, at, width);
        }
    }

    Field argument(String name) {
        return Objects.requireNonNull(arguments.get(name), name);
    }

    /** Returns a trigger's entries before the first of type 0. */
    List<ByteBuffer> entries(ByteBuffer trigger) {
        List<ByteBuffer> entries = new ArrayList<>();
        for (int i = 0; i < capacity && trigger.get(start + i * size + type) != 0; i++) {
            entries.add(entry(trigger, i));
        }
        return entries;
    }

    ByteBuffer entry(ByteBuffer trigger, int index) {
        return UnsignedFields.slice(trigger, start + index * size, size);
    }

    private static Map<String, Field> byName(Field... fields) {
        Map<String, Field> named = new HashMap<>();
        for (Field field : fields) {
            List.of(field.names().split(" ", -1)).forEach(name -> named.put(name, field));
        }
        return Map.copyOf(named);
    }
}

package io.stormbridge.chk.internal.edit;

import io.stormbridge.chk.EditRefusedException;
import io.stormbridge.chk.internal.section.UnsignedFields;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * Works on a table of 20-byte slots that are numbered from 1, in which a slot of zeros is unused. Locations and unit
 * properties are both stored this way.
 */
final class NumberedSlots {
    /** The size of a location, and of one set of unit properties. */
    static final int RECORD_BYTES = 20;

    private static final byte[] ZEROS = new byte[RECORD_BYTES];

    /** A value for a slot, with the place in the caller's list that an error message should name. */
    record SlotValue<T>(T value, String place) {}

    private NumberedSlots() {}

    /** Empties the slots that the list leaves out, and returns the list by number. */
    static <T> Map<Integer, SlotValue<T>> clearOthers(
            ByteBuffer table, List<T> values, ToIntFunction<T> numberOf, String list) {
        Map<Integer, SlotValue<T>> byNumber = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            String place = UnsignedFields.element(list, i);
            int number = numberOf.applyAsInt(values.get(i));
            UnsignedFields.require(number, 1, capacity(table), place + ".number");
            if (byNumber.put(number, new SlotValue<>(values.get(i), place)) != null) {
                throw new EditRefusedException(place + ".number", number + " is used twice");
            }
        }
        for (int number = 1; number <= capacity(table); number++) {
            if (!byNumber.containsKey(number)) {
                slot(table, number).put(ZEROS);
            }
        }
        return byNumber;
    }

    static int capacity(ByteBuffer table) {
        return table.limit() / RECORD_BYTES;
    }

    static ByteBuffer slot(ByteBuffer table, int number) {
        return UnsignedFields.slice(table, (number - 1) * RECORD_BYTES, RECORD_BYTES);
    }

    static boolean isUsed(ByteBuffer slot) {
        return !slot.equals(ByteBuffer.wrap(ZEROS));
    }
}

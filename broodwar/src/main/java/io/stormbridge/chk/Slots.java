package io.stormbridge.chk;

import io.stormbridge.chk.internal.Fields;
import io.stormbridge.chk.internal.SectionName;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** The tables with numbered slots, most of them empty: locations, unit properties, switch names and sounds. */
final class Slots {
    /** The size of a location, and of one set of unit properties. */
    static final int RECORD_BYTES = 20;

    static final int LOCATION_NAME = 16;

    private static final int ELEVATIONS = 18;
    private static final byte[] ZEROS = new byte[RECORD_BYTES];

    private record Placed<T>(T value, String place) {}

    private Slots() {}

    static List<Location> locations(Stored stored) {
        ByteBuffer table = stored.data(SectionName.MRGN);
        List<Location> locations = new ArrayList<>();
        for (int number = 1; number <= capacity(table); number++) {
            ByteBuffer slot = slot(table, number);
            if (isUsed(slot)) {
                String name = stored.text(slot, LOCATION_NAME, Short.BYTES);
                Area area = new Area(slot.getInt(), slot.getInt(), slot.getInt(), slot.getInt());
                locations.add(new Location(number, name, area, slot.getChar(ELEVATIONS)));
            }
        }
        return List.copyOf(locations);
    }

    /** Returns the lowest number that no location has. */
    static int freeLocation(Stored stored) {
        ByteBuffer table = stored.data(SectionName.MRGN);
        for (int number = 1; number <= capacity(table); number++) {
            if (number != Location.ANYWHERE && !isUsed(slot(table, number))) {
                return number;
            }
        }
        throw new EditRefusedException("locations", "all " + capacity(table) + " are taken");
    }

    static void writeLocations(Edit edit, List<Location> locations) {
        ByteBuffer table = edit.section(SectionName.MRGN);
        clearOthers(table, locations, Location::number, "locations").forEach((number, each) -> {
            ByteBuffer slot = slot(table, number);
            Area area = each.value().area();
            slot.putInt(area.left()).putInt(area.top()).putInt(area.right()).putInt(area.bottom());
            edit.text(slot, LOCATION_NAME, Short.BYTES, each.value().name(), each.place() + ".name");
            Fields.put(slot, ELEVATIONS, 2, each.value().excludedElevations(), each.place() + ".excludedElevations");
        });
    }

    static List<UnitProperties> unitProperties(Stored stored) {
        ByteBuffer table = stored.data(SectionName.UPRP);
        List<UnitProperties> all = new ArrayList<>();
        for (int number = 1; number <= capacity(table); number++) {
            ByteBuffer slot = slot(table, number);
            if (isUsed(slot)) {
                all.add(new UnitProperties(
                        number,
                        slot.getChar(0),
                        slot.getChar(2),
                        Fields.u8(slot, 5),
                        Fields.u8(slot, 6),
                        Fields.u8(slot, 7),
                        Fields.get(slot, 8, 4),
                        slot.getChar(12),
                        slot.getChar(14)));
            }
        }
        return List.copyOf(all);
    }

    static void writeUnitProperties(Edit edit, List<UnitProperties> properties) {
        ByteBuffer table = edit.section(SectionName.UPRP);
        clearOthers(table, properties, UnitProperties::number, "unitProperties").forEach((number, each) -> {
            UnitProperties value = each.value();
            new RecordWriter(slot(table, number), each.place())
                    .put(2, value.validStates(), "validStates")
                    .put(2, value.validFields(), "validFields")
                    .skip(1)
                    .put(1, value.hitPointsPercent(), "hitPointsPercent")
                    .put(1, value.shieldsPercent(), "shieldsPercent")
                    .put(1, value.energyPercent(), "energyPercent")
                    .put(4, value.resources(), "resources")
                    .put(2, value.hangarCount(), "hangarCount")
                    .put(2, value.states(), "states");
        });
        if (edit.old().find(SectionName.UPUS).isPresent()) {
            ByteBuffer before = edit.old().data(SectionName.UPRP);
            for (int number = 1; number <= capacity(table); number++) {
                if (!slot(table, number).equals(slot(before, number))) {
                    edit.section(SectionName.UPUS).put(number - 1, (byte) (isUsed(slot(table, number)) ? 1 : 0));
                }
            }
        }
    }

    /** Returns the names in SWNM or WAV that are not empty, by slot. */
    static Map<Integer, String> names(Stored stored, SectionName section) {
        ByteBuffer table = stored.data(section);
        Map<Integer, String> names = new TreeMap<>();
        for (int slot = 0; slot < table.limit() / Integer.BYTES; slot++) {
            String name = stored.text(table, slot * Integer.BYTES, Integer.BYTES);
            if (!name.isEmpty()) {
                names.put(slot, name);
            }
        }
        return Collections.unmodifiableMap(names);
    }

    static void writeSwitchNames(Edit edit, Map<Integer, String> names) {
        ByteBuffer table = edit.section(SectionName.SWNM);
        int slots = table.limit() / Integer.BYTES;
        names.keySet().forEach(slot -> Fields.require(slot, 0, slots - 1, "switchNames." + slot));
        for (int slot = 0; slot < slots; slot++) {
            edit.text(table, slot * Integer.BYTES, Integer.BYTES, names.getOrDefault(slot, ""), "switchNames." + slot);
        }
    }

    /** Nothing refers to a sound by its slot, so the list closes up. */
    static void writeSounds(Edit edit, List<String> sounds) {
        ByteBuffer table = edit.section(SectionName.WAV);
        int slots = table.limit() / Integer.BYTES;
        Fields.requireAtMost(sounds.size(), slots, "sounds");
        for (int slot = 0; slot < slots; slot++) {
            String name = slot < sounds.size() ? sounds.get(slot) : "";
            edit.text(table, slot * Integer.BYTES, Integer.BYTES, name, Fields.element("sounds", slot));
        }
    }

    /** Empties the slots that the list leaves out, and returns the list by number. */
    private static <T> Map<Integer, Placed<T>> clearOthers(
            ByteBuffer table, List<T> values, ToIntFunction<T> numberOf, String list) {
        Map<Integer, Placed<T>> byNumber = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            String place = Fields.element(list, i);
            int number = numberOf.applyAsInt(values.get(i));
            Fields.require(number, 1, capacity(table), place + ".number");
            if (byNumber.put(number, new Placed<>(values.get(i), place)) != null) {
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

    private static int capacity(ByteBuffer table) {
        return table.limit() / RECORD_BYTES;
    }

    private static ByteBuffer slot(ByteBuffer table, int number) {
        return Fields.slice(table, (number - 1) * RECORD_BYTES, RECORD_BYTES);
    }

    private static boolean isUsed(ByteBuffer slot) {
        return !slot.equals(ByteBuffer.wrap(ZEROS));
    }
}

package io.stormbridge.chk.internal.edit;

import io.stormbridge.chk.Area;
import io.stormbridge.chk.EditRefusedException;
import io.stormbridge.chk.Location;
import io.stormbridge.chk.internal.section.SectionName;
import io.stormbridge.chk.internal.section.UnsignedFields;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes the MRGN section, which holds the locations: the named areas that triggers refer to. */
public final class LocationSection {
    static final int NAME_OFFSET = 16;

    private static final int ELEVATIONS_OFFSET = 18;

    private LocationSection() {}

    public static List<Location> read(MergedSections stored) {
        ByteBuffer table = stored.data(SectionName.MRGN);
        List<Location> locations = new ArrayList<>();
        for (int number = 1; number <= NumberedSlots.capacity(table); number++) {
            ByteBuffer slot = NumberedSlots.slot(table, number);
            if (NumberedSlots.isUsed(slot)) {
                String name = stored.text(slot, NAME_OFFSET, Short.BYTES);
                Area area = new Area(slot.getInt(), slot.getInt(), slot.getInt(), slot.getInt());
                locations.add(new Location(number, name, area, slot.getChar(ELEVATIONS_OFFSET)));
            }
        }
        return List.copyOf(locations);
    }

    /** Returns the lowest number that no location has. */
    public static int freeNumber(MergedSections stored) {
        ByteBuffer table = stored.data(SectionName.MRGN);
        for (int number = 1; number <= NumberedSlots.capacity(table); number++) {
            if (number != Location.ANYWHERE && !NumberedSlots.isUsed(NumberedSlots.slot(table, number))) {
                return number;
            }
        }
        throw new EditRefusedException("locations", "all " + NumberedSlots.capacity(table) + " are taken");
    }

    public static void write(ScenarioEdit edit, List<Location> locations) {
        ByteBuffer table = edit.section(SectionName.MRGN);
        NumberedSlots.clearOthers(table, locations, Location::number, "locations")
                .forEach((number, each) -> {
                    ByteBuffer slot = NumberedSlots.slot(table, number);
                    Area area = each.value().area();
                    slot.putInt(area.left())
                            .putInt(area.top())
                            .putInt(area.right())
                            .putInt(area.bottom());
                    edit.text(slot, NAME_OFFSET, Short.BYTES, each.value().name(), each.place() + ".name");
                    UnsignedFields.put(
                            slot,
                            ELEVATIONS_OFFSET,
                            2,
                            each.value().excludedElevations(),
                            each.place() + ".excludedElevations");
                });
    }
}

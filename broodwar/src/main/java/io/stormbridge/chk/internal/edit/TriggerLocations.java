package io.stormbridge.chk.internal.edit;

import io.stormbridge.chk.Area;
import io.stormbridge.chk.EditRefusedException;
import io.stormbridge.chk.Location;
import io.stormbridge.chk.internal.record.RecordReflection;
import io.stormbridge.chk.trigger.Trigger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Matches the location numbers in a map's triggers with the locations that the map has. */
public final class TriggerLocations {
    /** The names of the components in which conditions and actions hold a location's number. */
    private static final Set<String> COMPONENTS = Set.of("location", "destination", "moved");

    private TriggerLocations() {}

    /** Returns the map's own "Anywhere", or one of the map's size if its slot is empty. The size is in tiles. */
    public static Location anywhere(List<Location> locations, int width, int height) {
        return locations.stream()
                .filter(location -> location.number() == Location.ANYWHERE)
                .findFirst()
                .orElseGet(() -> new Location(Location.ANYWHERE, "Anywhere", Area.ofTiles(0, 0, width, height), 0));
    }

    /**
     * Throws at the first number that is no location. Disabled triggers are skipped. So are disabled and raw conditions
     * and actions, whose records have no location of their own.
     */
    public static void check(List<Trigger> triggers, List<Location> locations) {
        Set<Integer> known = new HashSet<>(Set.of(Location.ANYWHERE));
        locations.forEach(location -> known.add(location.number()));
        for (int i = 0; i < triggers.size(); i++) {
            Trigger trigger = triggers.get(i);
            if ((trigger.flags() & Trigger.DISABLED) == 0) {
                checkEntries(trigger.conditions(), known, "triggers[" + i + "].conditions");
                checkEntries(trigger.actions(), known, "triggers[" + i + "].actions");
            }
        }
    }

    private static void checkEntries(List<?> entries, Set<Integer> known, String place) {
        for (int i = 0; i < entries.size(); i++) {
            Object entry = entries.get(i);
            RecordReflection type = RecordReflection.of(entry.getClass());
            for (int component = 0; component < type.components().size(); component++) {
                String name = type.components().get(component).getName();
                if (COMPONENTS.contains(name)
                        && type.get(entry, component) instanceof Integer number
                        && !known.contains(number)) {
                    throw new EditRefusedException(place + "[" + i + "]." + name, "the map has no location " + number);
                }
            }
        }
    }
}

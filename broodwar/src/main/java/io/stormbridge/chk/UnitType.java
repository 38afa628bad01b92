package io.stormbridge.chk;

import io.stormbridge.broodwar.internal.NameTable;
import java.util.Optional;

/**
 * A kind of unit or building, such as {@code Marine}. Ids 0 to 227 are real; triggers also use {@code None}, {@code Any
 * Unit}, {@code Men}, {@code Buildings} and {@code Factories}.
 *
 * @param id the number that maps and replays store; any number is kept, whether the game knows it or not
 */
public record UnitType(int id) {
    private static final NameTable NAMES = NameTable.load(UnitType.class, "units.tsv");

    /**
     * Returns the unit type with this name, as {@link #find} reads it.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static UnitType named(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("no unit type is called \"" + name + "\""));
    }

    /** Looks a name up, ignoring letter case, spaces and punctuation. A race may stand first: {@code Zerg Drone}. */
    public static Optional<UnitType> find(String name) {
        return NAMES.id(name)
                .or(() -> NAMES.id(name.replaceFirst("(?i)^(terran|zerg|protoss)[ _]", "")))
                .map(UnitType::new);
    }

    /** Tells whether the id has a name. */
    public boolean isKnown() {
        return NAMES.name(id).isPresent();
    }

    /** Returns the English name, or {@code Unknown} and the id. */
    public String name() {
        return NAMES.name(id).orElseGet(() -> "Unknown " + id);
    }

    @Override
    public String toString() {
        return name();
    }
}

package io.stormbridge.chk;

import io.stormbridge.broodwar.internal.NameTable;
import java.util.Optional;

/**
 * An ability that is researched once, such as {@code Stim Packs}.
 *
 * @param id the number that maps and replays store; any number is kept, whether the game knows it or not
 */
public record Tech(int id) {
    private static final NameTable NAMES = NameTable.load(Tech.class, "techs.tsv");

    /**
     * Returns the tech with this name, as {@link #find} reads it.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Tech named(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("no tech is called \"" + name + "\""));
    }

    /** Looks a name up, ignoring letter case, spaces and punctuation. */
    public static Optional<Tech> find(String name) {
        return NAMES.id(name).map(Tech::new);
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

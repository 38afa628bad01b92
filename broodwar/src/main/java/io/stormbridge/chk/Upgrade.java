package io.stormbridge.chk;

import io.stormbridge.broodwar.internal.NameTable;
import java.util.Optional;

/**
 * An improvement that has levels, such as {@code Terran Infantry Armor}.
 *
 * @param id the number that maps and replays store; any number is kept, whether the game knows it or not
 */
public record Upgrade(int id) {
    private static final NameTable NAMES = NameTable.load(Upgrade.class, "upgrades.tsv");

    /**
     * Returns the upgrade with this name, as {@link #find} reads it.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Upgrade named(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("no upgrade is called \"" + name + "\""));
    }

    /** Looks a name up, ignoring letter case, spaces and punctuation. A note in brackets may be left out. */
    public static Optional<Upgrade> find(String name) {
        return NAMES.id(name).map(Upgrade::new);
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

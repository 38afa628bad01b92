package io.stormbridge.chk.trigger;

import io.stormbridge.broodwar.internal.NameTable;
import java.util.Objects;
import java.util.Optional;

/**
 * One player or several, as triggers name them.
 *
 * @param id the stored number. So-called EUD maps use numbers out of range to reach the game's memory
 */
public record PlayerGroup(int id) {
    /** The player for whom the trigger is running. */
    public static final PlayerGroup CURRENT_PLAYER = new PlayerGroup(13);

    /** The enemies of the current player. */
    public static final PlayerGroup FOES = new PlayerGroup(14);

    /** The allies of the current player. */
    public static final PlayerGroup ALLIES = new PlayerGroup(15);

    /** The neutral players. */
    public static final PlayerGroup NEUTRAL_PLAYERS = new PlayerGroup(16);

    /** Everyone. */
    public static final PlayerGroup ALL_PLAYERS = new PlayerGroup(17);

    /** Those who would not share the current player's victory. */
    public static final PlayerGroup NON_ALLIED_VICTORY_PLAYERS = new PlayerGroup(26);

    private static final int PLAYERS = 12;
    private static final int FIRST_FORCE = 18;
    private static final int FORCES = 4;
    private static final NameTable NAMES = NameTable.load(PlayerGroup.class, "groups.tsv");

    /** Returns one player, counted from 0, so that 0 is the one called {@code Player 1}. */
    public static PlayerGroup player(int index) {
        return new PlayerGroup(Objects.checkIndex(index, PLAYERS));
    }

    /** Returns the players of a force, counted from 0. */
    public static PlayerGroup force(int index) {
        return new PlayerGroup(FIRST_FORCE + Objects.checkIndex(index, FORCES));
    }

    /** Looks a name up, ignoring letter case, spaces and punctuation. */
    public static Optional<PlayerGroup> find(String name) {
        return NAMES.id(name).map(PlayerGroup::new);
    }

    /** Tells whether the id has a name. */
    public boolean isKnown() {
        return NAMES.name(id).isPresent();
    }

    /** Returns the name, such as {@code Player 1} or {@code Foes}, or {@code Unknown} and the id. */
    public String name() {
        return NAMES.name(id).orElseGet(() -> "Unknown " + id);
    }

    @Override
    public String toString() {
        return name();
    }
}

package io.stormbridge.report.internal;

import io.stormbridge.report.ReplayReport.PlayerEntry;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;

/**
 * The unmodifiable list of a report's players, which also holds the colour number that the header stores for each. That
 * number cannot be a component of {@link PlayerEntry}: a new component would break users' record patterns.
 */
public final class PlayerEntryList extends AbstractList<PlayerEntry> implements RandomAccess {
    /** The name of the field that JSON and Spark add after a player's components. */
    public static final String HEADER_COLOR_FIELD = "headerColorId";

    private final List<PlayerEntry> players;
    private final Map<Integer, Integer> headerColorBySlot;

    /** Copies the collections. */
    public PlayerEntryList(List<PlayerEntry> players, Map<Integer, Integer> headerColorBySlot) {
        this.players = List.copyOf(players);
        this.headerColorBySlot = Map.copyOf(headerColorBySlot);
    }

    /** Returns the header's colour number for the player's slot, or the player's own for a slot that is not listed. */
    public int headerColorId(PlayerEntry player) {
        return headerColorBySlot.getOrDefault(player.slot(), player.colorId());
    }

    @Override
    public PlayerEntry get(int index) {
        return players.get(index);
    }

    @Override
    public int size() {
        return players.size();
    }
}

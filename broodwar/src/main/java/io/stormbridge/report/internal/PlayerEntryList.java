package io.stormbridge.report.internal;

import io.stormbridge.report.ReplayReport.PlayerEntry;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;

/**
 * The unmodifiable list of a report's players, which also holds the colour number that the header stores for each, and
 * the key of their game. These values cannot be components of {@link PlayerEntry} or of the report, because a new
 * component would break users' record patterns.
 */
public final class PlayerEntryList extends AbstractList<PlayerEntry> implements RandomAccess {
    /** The name of the field that JSON and Spark add after a player's components. */
    public static final String HEADER_COLOR_FIELD = "headerColorId";

    /** The name of the field that JSON and Spark add after the report's components. */
    public static final String GAME_KEY_FIELD = "gameKey";

    private final List<PlayerEntry> players;
    private final Map<Integer, Integer> headerColorBySlot;
    private final String gameKey;

    /** Copies the collections. */
    public PlayerEntryList(List<PlayerEntry> players, Map<Integer, Integer> headerColorBySlot, String gameKey) {
        this.players = List.copyOf(players);
        this.headerColorBySlot = Map.copyOf(headerColorBySlot);
        this.gameKey = gameKey;
    }

    public String gameKey() {
        return gameKey;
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

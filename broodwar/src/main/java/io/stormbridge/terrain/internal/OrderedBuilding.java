package io.stormbridge.terrain.internal;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.UnitType;
import io.stormbridge.replay.Command;
import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.CommandType;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.Replay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A building that a player ordered, with its site. A replay stores orders and not their outcome, so the building may
 * never have been finished, and nothing says when it was destroyed.
 *
 * @param slot the player's slot
 * @param frame when the building was ordered
 */
public record OrderedBuilding(int slot, int frame, UnitType type, Footprint tiles) {
    /** Many times what a long game has. It bounds the memory and the drawing that a hostile replay can cause. */
    public static final int MAX_BUILDINGS = 20_000;

    /** Half a minute. An order within this time on the same ground means that the earlier order failed. */
    private static final int RETRY_FRAMES = 714;

    /** How many of the latest orders are searched for such a failure. */
    private static final int RETRY_ORDERS = 64;

    /**
     * Lists the first {@link #MAX_BUILDINGS} buildings in order of time, without orders that were repeated or corrected.
     *
     * @throws BroodWarException if the replay's map or commands are damaged
     */
    public static List<OrderedBuilding> allOf(Replay replay) throws BroodWarException {
        Chk map = replay.map();
        Map<Integer, Integer> slotsById = new HashMap<>();
        replay.players().stream().filter(Player::isHuman).forEach(player -> slotsById.put(player.id(), player.slot()));
        List<OrderedBuilding> buildings = new ArrayList<>();
        for (CommandCursor cursor = replay.commands().cursor(); buildings.size() < MAX_BUILDINGS && cursor.next(); ) {
            if (cursor.type() == CommandType.BUILD && cursor.command() instanceof Command.Build build) {
                Integer slot = slotsById.get(cursor.playerId());
                Footprint size = Footprint.ofType(build.unit().id());
                if (slot != null && size != null && build.tileX() < map.width() && build.tileY() < map.height()) {
                    new OrderedBuilding(slot, build.frame(), build.unit(), size.at(build.tileX(), build.tileY()))
                            .addTo(buildings);
                }
            }
        }
        return buildings;
    }

    private void addTo(List<OrderedBuilding> buildings) {
        buildings
                .subList(Math.max(buildings.size() - RETRY_ORDERS, 0), buildings.size())
                .removeIf(earlier ->
                        earlier.slot == slot && frame - earlier.frame <= RETRY_FRAMES && earlier.tiles.overlaps(tiles));
        buildings.add(this);
    }
}

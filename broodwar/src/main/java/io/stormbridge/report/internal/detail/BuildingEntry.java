package io.stormbridge.report.internal.detail;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.internal.decode.PartReader;
import io.stormbridge.terrain.internal.Footprint;
import io.stormbridge.terrain.internal.OrderedBuilding;
import java.util.List;

/**
 * An {@link OrderedBuilding} as plain values, named as in its JSON.
 *
 * @param slot the player's slot
 * @param frame when the building was ordered
 * @param id the number of its unit type
 * @param name the name of that type
 * @param tileX the first column of tiles that it covers
 * @param tileY the first row of tiles that it covers
 * @param width in tiles
 * @param height in tiles
 */
public record BuildingEntry(int slot, int frame, int id, String name, int tileX, int tileY, int width, int height) {
    /** Lists the buildings in order of time. A partial replay that has lost its map has none. */
    public static List<BuildingEntry> allOf(Replay replay) throws BroodWarException {
        return PartReader.ifSound(replay, () -> OrderedBuilding.allOf(replay)).orElse(List.of()).stream()
                .map(BuildingEntry::of)
                .toList();
    }

    private static BuildingEntry of(OrderedBuilding building) {
        Footprint tiles = building.tiles();
        return new BuildingEntry(
                building.slot(),
                building.frame(),
                building.type().id(),
                building.type().name(),
                tiles.left(),
                tiles.top(),
                tiles.width(),
                tiles.height());
    }
}

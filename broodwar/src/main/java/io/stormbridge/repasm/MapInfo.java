package io.stormbridge.repasm;

import io.stormbridge.replay.Text;
import java.util.List;

/**
 * A map as RepASM describes it.
 *
 * @param name from the scenario, or {@code Unnamed map}
 * @param width in tiles
 * @param height in tiles
 * @param tileset from 0 to 7
 * @param startingLocations from 1 to 12 o'clock, in the file's order, without any exactly due left of the centre
 */
public record MapInfo(Text name, int width, int height, int tileset, List<Integer> startingLocations) {
    private static final List<String> TILESETS =
            List.of("Badlands", "Platform", "Install", "AshWorld", "Jungle", "Desert", "Ice", "Twilight");

    /** Copies the list. */
    public MapInfo {
        startingLocations = List.copyOf(startingLocations);
    }

    /** Returns RepASM's name for the tileset. */
    public String tilesetName() {
        return TILESETS.get(tileset);
    }
}

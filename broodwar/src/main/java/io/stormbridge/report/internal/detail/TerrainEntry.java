package io.stormbridge.report.internal.detail;

import static io.stormbridge.terrain.Terrain.CELLS_PER_TILE;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.stormbridge.chk.Chk;
import io.stormbridge.terrain.Base;
import io.stormbridge.terrain.Natural;
import io.stormbridge.terrain.StartDistance;
import io.stormbridge.terrain.Terrain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * A map's {@link Terrain} as plain values. Each grid is a string for each row, with a digit for each place.
 *
 * @param walkable 0 or 1 for each cell of 8 pixels
 * @param buildable 0 or 1 for each tile
 * @param height for each tile, as {@link Terrain#groundHeight} gives it
 */
public record TerrainEntry(
        List<String> walkable,
        List<String> buildable,
        List<String> height,
        List<Base> bases,
        List<Natural> naturals,
        List<StartDistance> startDistances,
        int unknownTiles) {
    public static TerrainEntry of(Chk map) {
        Terrain terrain = Terrain.of(map);
        return new TerrainEntry(
                digits(map, CELLS_PER_TILE, (x, y) -> terrain.isWalkable(x, y) ? 1 : 0),
                digits(map, 1, (x, y) -> terrain.isBuildable(x, y) ? 1 : 0),
                digits(map, 1, terrain::groundHeight),
                terrain.bases(),
                terrain.naturals(),
                terrain.startDistances(),
                terrain.unknownTiles());
    }

    private static List<String> digits(Chk map, int placesPerTile, IntBinaryOperator digitAt) {
        List<String> rows = new ArrayList<>();
        byte[] row = new byte[map.width() * placesPerTile];
        for (int y = 0; y < map.height() * placesPerTile; y++) {
            for (int x = 0; x < row.length; x++) {
                row[x] = (byte) ('0' + digitAt.applyAsInt(x, y));
            }
            rows.add(new String(row, US_ASCII));
        }
        return rows;
    }
}

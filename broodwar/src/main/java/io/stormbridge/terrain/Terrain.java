package io.stormbridge.terrain;

import io.stormbridge.chk.Chk;
import io.stormbridge.chk.internal.derived.DerivedValue;
import io.stormbridge.terrain.internal.BaseFinder;
import io.stormbridge.terrain.internal.RouteGrid;
import io.stormbridge.terrain.internal.StandingObjects;
import io.stormbridge.terrain.internal.StartRoutes;
import io.stormbridge.terrain.internal.TerrainGrids;
import io.stormbridge.terrain.internal.TileFlags;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * The ground of a map, as it matters for play. Walkability, buildability and height are what the game reports. Bases,
 * natural expansions and distances are worked out by rules, because neither the map nor the game stores them.
 * Start locations that seem to be meant for observers count for none of these.
 * Immutable and safe to share between threads.
 *
 * <p>Positions come in three units. A tile is 32 pixels wide, and has 4 x 4 cells of 8 pixels.
 *
 * <pre>{@code
 * Terrain terrain = Terrain.of(Chk.read(Path.of("sample.scx")));
 * System.out.println(terrain.bases().size() + " bases");
 * }</pre>
 */
public final class Terrain {
    /** The number of cells along the side of a tile. */
    public static final int CELLS_PER_TILE = TileFlags.CELLS;

    private static final int BYTES_PER_BASE = 40;
    private static final DerivedValue<Terrain> OF_MAP = new DerivedValue<>(Terrain::new, Terrain::heapBytes);

    private final TerrainGrids grids;
    private final RouteGrid routeGrid;
    private final List<Base> bases;
    private final StartRoutes routes;

    private Terrain(Chk map) {
        grids = new TerrainGrids(map);
        StandingObjects objects = new StandingObjects(map);
        routeGrid = new RouteGrid(grids, objects);
        BaseFinder.Sites sites = BaseFinder.find(grids, objects);
        bases = sites.bases();
        routes = StartRoutes.measure(routeGrid, sites.starts(), bases);
    }

    /** Works out a map's terrain. The result is remembered with the map, and shared by replays of that map. */
    public static Terrain of(Chk map) {
        return OF_MAP.of(map);
    }

    /**
     * Tells whether the ground of a cell can be walked on, whatever stands on it.
     *
     * @throws IndexOutOfBoundsException if the cell is not on the map
     */
    public boolean isWalkable(int cellX, int cellY) {
        checkPosition(cellX, cellY, CELLS_PER_TILE);
        return grids.isWalkable(cellX, cellY);
    }

    /**
     * Tells whether the ground of a tile can be built on, whatever stands on it.
     *
     * @throws IndexOutOfBoundsException if the tile is not on the map
     */
    public boolean isBuildable(int tileX, int tileY) {
        checkPosition(tileX, tileY, 1);
        return grids.isBuildable(tileX, tileY);
    }

    /**
     * Returns 0, 2 or 4 for a tile of low, high or very high ground, plus 1 if the tile blocks sight.
     *
     * @throws IndexOutOfBoundsException if the tile is not on the map
     */
    public int groundHeight(int tileX, int tileY) {
        checkPosition(tileX, tileY, 1);
        return grids.groundHeight(tileX, tileY);
    }

    /**
     * Returns how many of the map's tiles have an id that is not in the built-in table of its tileset. They count as
     * low ground that is neither walkable nor buildable.
     */
    public int unknownTiles() {
        return grids.unknownTiles();
    }

    /** Returns the starts' bases in the order of the players, and then the other bases from the top down. */
    public List<Base> bases() {
        return bases;
    }

    /** Returns each start's natural expansion, in the order of the players. A start that can reach none is left out. */
    public List<Natural> naturals() {
        return routes.naturals();
    }

    /** Returns the distance for each pair of starts. A pair with no way between them, as on islands, is left out. */
    public List<StartDistance> startDistances() {
        return routes.distances();
    }

    /**
     * Measures the shortest way between two points, around the resources and neutral buildings. The points and the
     * result are in pixels. A point that cannot be stood on is moved to open ground up to three tiles away. Each call
     * searches the whole map.
     *
     * @return nothing if there is no way
     * @throws IndexOutOfBoundsException if a point is not on the map
     */
    public OptionalInt groundDistance(int fromX, int fromY, int toX, int toY) {
        checkPosition(fromX, fromY, Chk.TILE_PIXELS);
        checkPosition(toX, toY, Chk.TILE_PIXELS);
        return routeGrid.from(fromX, fromY, false).pixelsTo(toX, toY);
    }

    private void checkPosition(int x, int y, int unitsPerTile) {
        Objects.checkIndex(x, grids.width * unitsPerTile);
        Objects.checkIndex(y, grids.height * unitsPerTile);
    }

    private long heapBytes() {
        return grids.heapBytes() + routeGrid.heapBytes() + (long) BYTES_PER_BASE * bases.size();
    }
}

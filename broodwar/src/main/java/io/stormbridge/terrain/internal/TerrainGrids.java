package io.stormbridge.terrain.internal;

import static io.stormbridge.terrain.internal.TileFlags.CELLS;

import io.stormbridge.chk.Chk;

/**
 * The walkability, buildability and height of a map's ground, as the game reports them. Units and buildings play no
 * part in these grids. Immutable.
 */
public final class TerrainGrids {
    /** The game closes the last row of tiles, and this many at each end of the row above, which its console hides. */
    private static final int CLOSED_CORNER_TILES = 5;

    /** The size of the map in tiles. */
    public final int width;

    public final int height;

    private final char[] walkableCells;
    private final boolean[] buildable;
    private final byte[] heights;
    private final int unknownTiles;

    public TerrainGrids(Chk map) {
        width = map.width();
        height = map.height();
        TileFlags flags = TileFlags.builtIn(map.tileset());
        char[] tiles = map.tiles();
        walkableCells = new char[tiles.length];
        buildable = new boolean[tiles.length];
        heights = new byte[tiles.length];
        int unknown = 0;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int at = y * width + x;
                int id = tiles[at];
                unknown += flags.isKnown(id) ? 0 : 1;
                heights[at] = (byte) flags.height(id);
                if (!isClosed(x, y)) {
                    walkableCells[at] = (char) flags.walkableCells(id);
                    buildable[at] = flags.isBuildable(id);
                }
            }
        }
        unknownTiles = unknown;
    }

    private boolean isClosed(int x, int y) {
        return y == height - 1 || (y == height - 2 && (x < CLOSED_CORNER_TILES || x >= width - CLOSED_CORNER_TILES));
    }

    /** Returns a tile's {@link TileFlags#walkableCells}. */
    public int walkableCells(int tileX, int tileY) {
        return walkableCells[tileY * width + tileX];
    }

    public boolean isWalkable(int cellX, int cellY) {
        return (walkableCells(cellX / CELLS, cellY / CELLS) >> (cellY % CELLS * CELLS + cellX % CELLS) & 1) != 0;
    }

    public boolean isBuildable(int tileX, int tileY) {
        return buildable[tileY * width + tileX];
    }

    /** Returns a tile's {@link TileFlags#height}. */
    public int groundHeight(int tileX, int tileY) {
        return heights[tileY * width + tileX];
    }

    /** Returns how many of the map's tiles are not in the tileset. */
    public int unknownTiles() {
        return unknownTiles;
    }

    /** Estimates the memory that the grids take. */
    public long heapBytes() {
        return (Character.BYTES + 2L) * width * height;
    }
}

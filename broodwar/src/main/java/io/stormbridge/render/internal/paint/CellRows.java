package io.stormbridge.render.internal.paint;

import static io.stormbridge.terrain.internal.TileFlags.ALL_CELLS;
import static io.stormbridge.terrain.internal.TileFlags.CELLS;

import io.stormbridge.chk.Chk;
import io.stormbridge.render.internal.data.TeamColors;
import io.stormbridge.render.internal.data.TileColors;
import io.stormbridge.terrain.internal.TileFlags;
import java.util.Arrays;

/**
 * Produces the built-in minimap with one pixel for each cell, which is four times as fine as its colours. Enlarging the
 * tiles' colours alone would smear a cliff or a shore over a whole tile. Here a cell blends the four nearest tiles, but
 * prefers those that are like itself, walkable or not. Colours then change softly within the ground or the water, and
 * sharply where the two meet. The unwalkable side of that edge is shaded.
 */
final class CellRows implements Resampler.Rows {
    /** A minimap is made from cells if its long side has more pixels than this. */
    private static final int LARGEST_PLAIN_SIDE = 512;

    /** For each cell along a tile's side, the weight in eighths of its own tile. The nearer neighbour has the rest. */
    private static final int[] OWN_WEIGHT = {5, 7, 7, 5};

    private static final int WHOLE_WEIGHT = 8;

    /** The brightness, of 256, of an unwalkable cell beside a walkable one, and of any other unwalkable cell. */
    private static final int EDGE_BRIGHTNESS = 130;

    private static final int UNWALKABLE_BRIGHTNESS = 208;

    private final int columns;
    private final int rows;
    private final int[] colors;
    private final char[] walkableCells;

    /** The weighted sums for the cell that is being blended. */
    private int red;

    private int green;
    private int blue;
    private int weights;

    CellRows(Chk map, TileColors table) {
        char[] tiles = map.tiles();
        TileFlags flags = TileFlags.builtIn(map.tileset());
        columns = map.width();
        rows = map.height();
        colors = new int[tiles.length];
        walkableCells = new char[tiles.length];
        Arrays.setAll(colors, at -> table.color(tiles[at]));
        for (int at = 0; at < tiles.length; at++) {
            walkableCells[at] = (char) flags.walkableCells(tiles[at]);
        }
    }

    static boolean suits(PixelSize size) {
        return Math.max(size.width(), size.height()) > LARGEST_PLAIN_SIDE;
    }

    @Override
    public void read(int y, int[] into, int offset) {
        int row = y / CELLS * columns;
        int nearRow = neighbour(y, rows) * columns;
        int down = OWN_WEIGHT[y % CELLS];
        for (int x = 0; x < columns * CELLS; x++) {
            int column = x / CELLS;
            int nearColumn = neighbour(x, columns);
            int across = OWN_WEIGHT[x % CELLS];
            boolean walkable = isWalkable(x, y);
            red = green = blue = weights = 0;
            blend(row + column, across * down, walkable);
            blend(row + nearColumn, (WHOLE_WEIGHT - across) * down, walkable);
            blend(nearRow + column, across * (WHOLE_WEIGHT - down), walkable);
            blend(nearRow + nearColumn, (WHOLE_WEIGHT - across) * (WHOLE_WEIGHT - down), walkable);
            int color = (red / weights) << 16 | (green / weights) << 8 | (blue / weights);
            into[offset + x] = walkable
                    ? color
                    : TeamColors.dimmed(color, isBesideWalkable(x, y) ? EDGE_BRIGHTNESS : UNWALKABLE_BRIGHTNESS);
        }
    }

    /** Returns the tile beside a cell's own that is nearer to the cell, or its own at the edge of the map. */
    private static int neighbour(int cell, int tiles) {
        return cell % CELLS < CELLS / 2 ? Math.max(cell / CELLS - 1, 0) : Math.min(cell / CELLS + 1, tiles - 1);
    }

    /** A tile that is partly walkable has a mixed colour, so squaring its likeness lets the pure tiles prevail. */
    private void blend(int tile, int nearness, boolean walkable) {
        int alike = Integer.bitCount(walkable ? walkableCells[tile] : walkableCells[tile] ^ ALL_CELLS);
        int weight = nearness * alike * alike;
        red += (colors[tile] >> 16) * weight;
        green += (colors[tile] >> 8 & 0xFF) * weight;
        blue += (colors[tile] & 0xFF) * weight;
        weights += weight;
    }

    private boolean isBesideWalkable(int x, int y) {
        return (x > 0 && isWalkable(x - 1, y))
                || (y > 0 && isWalkable(x, y - 1))
                || (x + 1 < columns * CELLS && isWalkable(x + 1, y))
                || (y + 1 < rows * CELLS && isWalkable(x, y + 1));
    }

    private boolean isWalkable(int x, int y) {
        return (walkableCells[y / CELLS * columns + x / CELLS] >> (y % CELLS * CELLS + x % CELLS) & 1) != 0;
    }
}

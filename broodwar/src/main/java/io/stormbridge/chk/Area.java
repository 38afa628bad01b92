package io.stormbridge.chk;

/**
 * A rectangle on a map, in pixels. Some maps swap opposite edges on purpose, to make a location that a unit must cover
 * completely.
 *
 * @param left the first column
 * @param top the first row
 * @param right the column after the last
 * @param bottom the row after the last
 */
public record Area(int left, int top, int right, int bottom) {
    /** Returns the area between edges that are given in tiles. */
    public static Area ofTiles(int left, int top, int right, int bottom) {
        return new Area(pixels(left), pixels(top), pixels(right), pixels(bottom));
    }

    /** Tells whether a position in pixels lies between the edges, swapped or not. */
    public boolean contains(int x, int y) {
        return x >= Math.min(left, right)
                && x < Math.max(left, right)
                && y >= Math.min(top, bottom)
                && y < Math.max(top, bottom);
    }

    private static int pixels(int tiles) {
        return Math.multiplyExact(tiles, Chk.TILE_PIXELS);
    }
}

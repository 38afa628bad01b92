package io.stormbridge.terrain.internal;

import static io.stormbridge.chk.Chk.TILE_PIXELS;

import org.jspecify.annotations.Nullable;

/**
 * The tiles that a building or a resource stands on. The rectangle can reach beyond the map.
 *
 * @param left the first column of tiles
 * @param top the first row of tiles
 * @param width in tiles
 * @param height in tiles
 */
public record Footprint(int left, int top, int width, int height) {
    /** The width in tiles of a Command Center, Hatchery or Nexus. */
    public static final int MAIN_WIDTH = 4;

    /** The height in tiles of a Command Center, Hatchery or Nexus. */
    public static final int MAIN_HEIGHT = 3;

    /**
     * The solid things that stay where they are. Each row has a width and a height in tiles, and then the unit types of
     * that size. Beacons, doors and traps are left out, because units can cross them.
     */
    private static final int[][] TYPES_BY_SIZE = {
        {1, 1, 36, 97, 153, 182, 183, 185, 186, 187},
        {2, 1, 176, 177, 178},
        {2, 2, 107, 108, 115, 117, 118, 120, 124, 134, 137, 141, 143, 144, 146, 150, 156, 162, 179, 180, 181, 184},
        {3, 2, 109, 112, 119, 123, 125, 126, 127, 135, 138, 139, 140, 142, 151, 152, 155, 159, 163, 164, 165, 166},
        {3, 2, 169, 170, 171, 172, 189, 201},
        {3, 3, 121, 145, 161},
        {4, 2, 110, 136, 149, 157, 188},
        {4, 3, 106, 111, 113, 114, 116, 122, 130, 131, 132, 133, 154, 158, 160, 167, 168, 173, 200},
        {5, 3, 147, 148, 190},
        {5, 4, 175},
        {7, 3, 174}
    };

    private static final int UNIT_TYPES = 228;
    private static final @Nullable Footprint[] BY_TYPE = byType();

    private static @Nullable Footprint[] byType() {
        @Nullable Footprint[] footprints = new Footprint[UNIT_TYPES];
        for (int[] row : TYPES_BY_SIZE) {
            for (int i = 2; i < row.length; i++) {
                footprints[row[i]] = new Footprint(0, 0, row[0], row[1]);
            }
        }
        return footprints;
    }

    /** Returns the footprint of a unit type at the map's corner, or null if the type moves or is not solid. */
    public static @Nullable Footprint ofType(int type) {
        return type >= 0 && type < UNIT_TYPES ? BY_TYPE[type] : null;
    }

    /** Returns the footprint of a main building with this top left tile. */
    public static Footprint ofMainBuilding(int left, int top) {
        return new Footprint(left, top, MAIN_WIDTH, MAIN_HEIGHT);
    }

    /** Moves the footprint so that this is its top left tile. */
    public Footprint at(int tileX, int tileY) {
        return new Footprint(tileX, tileY, width, height);
    }

    /** Moves the footprint to the tiles of a unit with this centre in pixels. The game rounds towards the top left. */
    Footprint centredOn(int x, int y) {
        return at((x - width * TILE_PIXELS / 2) / TILE_PIXELS, (y - height * TILE_PIXELS / 2) / TILE_PIXELS);
    }

    /** Adds a margin of this many tiles on every side. */
    Footprint grown(int tiles) {
        return new Footprint(left - tiles, top - tiles, width + 2 * tiles, height + 2 * tiles);
    }

    /** Returns the part that lies on a map of this size. It can be empty. */
    Footprint clipped(int columns, int rows) {
        int x = Math.max(left, 0);
        int y = Math.max(top, 0);
        return new Footprint(
                x, y, Math.max(Math.min(right(), columns) - x, 0), Math.max(Math.min(bottom(), rows) - y, 0));
    }

    /** Returns the first column to the right of the footprint. */
    public int right() {
        return left + width;
    }

    /** Returns the first row below the footprint. */
    public int bottom() {
        return top + height;
    }

    int centreX() {
        return (left + right()) * TILE_PIXELS / 2;
    }

    int centreY() {
        return (top + bottom()) * TILE_PIXELS / 2;
    }

    boolean overlaps(Footprint other) {
        return left < other.right() && other.left < right() && top < other.bottom() && other.top < bottom();
    }

    /** Returns the distance in pixels from a point to the nearest point of the footprint. */
    int pixelsFrom(int x, int y) {
        long across = Math.max(Math.max(left * TILE_PIXELS - x, x - (right() * TILE_PIXELS - 1)), 0);
        long down = Math.max(Math.max(top * TILE_PIXELS - y, y - (bottom() * TILE_PIXELS - 1)), 0);
        return (int) Math.round(Math.sqrt((double) (across * across + down * down)));
    }
}

package io.stormbridge.terrain.internal;

import static io.stormbridge.chk.Chk.TILE_PIXELS;

import io.stormbridge.terrain.internal.StandingObjects.Kind;
import io.stormbridge.terrain.internal.StandingObjects.Obstacle;

/**
 * How strongly one resource draws a main building to each tile around it. The pull falls by one with each tile of
 * distance. It spreads only over walkable ground, so that minerals do not attract a base on the far side of a cliff.
 */
final class ResourcePull {
    /** The distance in tiles at which the pull ends. */
    private static final int RANGE = 13;

    /** A tile is out of reach if the walk to it is this many tiles longer than on open ground. */
    private static final int LONGEST_DETOUR = 2;

    /** One geyser takes three workers, and is on its own, so it pulls as much as three mineral fields. */
    private static final int GEYSER_WEIGHT = 3;

    /** Workers cross a tile that has at least this many walkable cells of its 16. */
    private static final int CELLS_TO_CROSS = 8;

    final Obstacle resource;

    /** The tiles of the map that the pull can reach. */
    final Footprint window;

    /** For each tile of the window, one more than the number of steps to it; 0 if it is not reached. */
    private final byte[] steps;

    ResourcePull(Obstacle resource, TerrainGrids grids) {
        this.resource = resource;
        this.window = resource.tiles().grown(RANGE - 1).clipped(grids.width, grids.height);
        this.steps = new byte[window.width() * window.height()];
        spread(grids);
    }

    /** Searches breadth first. It starts from a ring around the resource, which may itself stand on a cliff. */
    private void spread(TerrainGrids grids) {
        int[] queue = new int[steps.length];
        int queued = 0;
        Footprint ring = resource.tiles().grown(1).clipped(grids.width, grids.height);
        for (int y = ring.top(); y < ring.bottom(); y++) {
            for (int x = ring.left(); x < ring.right(); x++) {
                queued = enter(grids, x, y, stepsInTheOpen(x, y), queue, queued);
            }
        }
        for (int next = 0; next < queued; next++) {
            int x = queue[next] & 0xFFFF;
            int y = queue[next] >>> Short.SIZE;
            int count = steps[index(x, y)];
            queued = enter(grids, x - 1, y, count, queue, queued);
            queued = enter(grids, x + 1, y, count, queue, queued);
            queued = enter(grids, x, y - 1, count, queue, queued);
            queued = enter(grids, x, y + 1, count, queue, queued);
        }
    }

    /** Queues a tile that is reached in {@code count} steps, if it is new and open. Returns the queue's length. */
    private int enter(TerrainGrids grids, int x, int y, int count, int[] queue, int queued) {
        if (!isInWindow(x, y)
                || steps[index(x, y)] != 0
                || Integer.bitCount(grids.walkableCells(x, y)) < CELLS_TO_CROSS
                || count > stepsInTheOpen(x, y) + 2 * LONGEST_DETOUR) {
            return queued;
        }
        steps[index(x, y)] = (byte) (count + 1);
        queue[queued] = y << Short.SIZE | x;
        return queued + 1;
    }

    private int stepsInTheOpen(int x, int y) {
        Footprint tiles = resource.tiles();
        return Math.max(Math.max(tiles.left() - x, x - tiles.right() + 1), 0)
                + Math.max(Math.max(tiles.top() - y, y - tiles.bottom() + 1), 0);
    }

    /** Returns the pull on a tile, which is 0 out of reach. */
    int on(int x, int y) {
        if (!isInWindow(x, y) || steps[index(x, y)] == 0) {
            return 0;
        }
        int half = TILE_PIXELS / 2;
        int tiles = (resource.tiles().pixelsFrom(x * TILE_PIXELS + half, y * TILE_PIXELS + half) + half) / TILE_PIXELS;
        return Math.max(RANGE - tiles, 0) * (resource.kind() == Kind.GEYSER ? GEYSER_WEIGHT : 1);
    }

    /** Tells whether the pull reaches any tile of a site. */
    boolean reaches(Footprint site) {
        if (!window.overlaps(site)) {
            return false;
        }
        for (int y = site.top(); y < site.bottom(); y++) {
            for (int x = site.left(); x < site.right(); x++) {
                if (on(x, y) > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isInWindow(int x, int y) {
        return x >= window.left() && x < window.right() && y >= window.top() && y < window.bottom();
    }

    private int index(int x, int y) {
        return (y - window.top()) * window.width() + x - window.left();
    }
}

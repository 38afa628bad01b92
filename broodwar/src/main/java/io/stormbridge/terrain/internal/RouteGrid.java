package io.stormbridge.terrain.internal;

import static io.stormbridge.chk.Chk.TILE_PIXELS;

import io.stormbridge.internal.Cancellation;
import io.stormbridge.terrain.internal.StandingObjects.Kind;
import io.stormbridge.terrain.internal.StandingObjects.Obstacle;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * Measures the shortest ways over the ground. It divides the map into squares of 16 pixels, and a square is open if all
 * of its four cells are walkable. A gap that a worker fits through always holds such a square, and the search visits a
 * quarter as many places as it would on cells. A step goes straight, diagonally, or as a knight in chess. Immutable.
 */
public final class RouteGrid {
    private static final int SQUARE_PIXELS = 16;
    private static final int PER_TILE = TILE_PIXELS / SQUARE_PIXELS;

    /** The cells of a tile's top left square, as bits of {@link TileFlags#walkableCells}. */
    private static final int FIRST_SQUARE = 0x33;

    /** The costs of the steps. With these, a straight line in any direction is measured to within 2%. */
    private static final int STRAIGHT = 5;

    private static final int DIAGONAL = 7;
    private static final int KNIGHT = 11;

    /** A way may begin or end this many squares away from a point that is not open itself. */
    private static final int SNAP_SQUARES = 6;

    private static final byte CLOSED = 0;
    private static final byte REMOVABLE = 1;
    private static final byte OPEN = 2;

    private static final int WALL = -1;
    private static final int UNREACHED = Integer.MAX_VALUE;

    /** The squares have a closed border, which spares the search all checks of bounds. */
    private final int stride;

    private final int rows;
    private final byte[] squares;

    public RouteGrid(TerrainGrids grids, StandingObjects objects) {
        stride = grids.width * PER_TILE + 2;
        rows = grids.height * PER_TILE + 2;
        squares = new byte[stride * rows];
        for (int y = 0; y < rows - 2; y++) {
            for (int x = 0; x < stride - 2; x++) {
                int cells = FIRST_SQUARE << (y % PER_TILE * 2 * TileFlags.CELLS + x % PER_TILE * 2);
                boolean open = (grids.walkableCells(x / PER_TILE, y / PER_TILE) & cells) == cells;
                squares[index(x, y)] = open ? OPEN : CLOSED;
            }
        }
        for (Obstacle obstacle : objects.obstacles) {
            cover(
                    obstacle.tiles().clipped(grids.width, grids.height),
                    obstacle.kind() == Kind.GEYSER ? CLOSED : REMOVABLE);
        }
    }

    private void cover(Footprint tiles, byte state) {
        for (int y = tiles.top() * PER_TILE; y < tiles.bottom() * PER_TILE; y++) {
            for (int x = tiles.left() * PER_TILE; x < tiles.right() * PER_TILE; x++) {
                squares[index(x, y)] = (byte) Math.min(squares[index(x, y)], state);
            }
        }
    }

    private int index(int x, int y) {
        return (y + 1) * stride + x + 1;
    }

    /** Estimates the memory that the grid takes. */
    public long heapBytes() {
        return squares.length;
    }

    /**
     * Returns the ways from a point in pixels.
     *
     * @param cleared whether the minerals are mined out and the neutral buildings destroyed
     */
    public Ways from(int x, int y, boolean cleared) {
        int least = cleared ? REMOVABLE : OPEN;
        int[] costs = new int[squares.length];
        for (int i = 0; i < costs.length; i++) {
            costs[i] = squares[i] >= least ? UNREACHED : WALL;
        }
        Ways ways = new Ways(costs);
        ways.nearestOpen(x, y).ifPresent(origin -> ways.reach(origin, 0));
        return ways;
    }

    /**
     * The lengths of the ways from one point, for one thread. This is Dijkstra's algorithm with a bucket for each cost,
     * which takes time in proportion to the area. It searches only as far as the questions so far have needed.
     */
    public final class Ways {
        /** A step costs less than this, so this many buckets, used in rotation, keep the waiting squares in order. */
        private static final int BUCKETS = 16;

        private static final int FIRST_CAPACITY = 256;

        private final int[] costs;
        private final int[][] buckets = new int[BUCKETS][FIRST_CAPACITY];
        private final int[] sizes = new int[BUCKETS];
        private int waiting;

        /** Every cost up to this one is final. */
        private int settled;

        private Ways(int[] costs) {
            this.costs = costs;
        }

        /** Returns the length in pixels of the way to a point, or nothing if there is no way. */
        public OptionalInt pixelsTo(int x, int y) {
            return pixelsTo(x, y, Integer.MAX_VALUE);
        }

        /** Does the same, but may give up and return nothing once the way is known to be longer than the limit. */
        OptionalInt pixelsTo(int x, int y, int limit) {
            OptionalInt nearest = nearestOpen(x, y);
            if (nearest.isEmpty()) {
                return nearest;
            }
            int square = nearest.getAsInt();
            while (costs[square] > settled) {
                if (waiting == 0 || pixels(settled) > limit) {
                    return OptionalInt.empty();
                }
                advance();
            }
            return OptionalInt.of(pixels(costs[square]));
        }

        private static int pixels(int cost) {
            return cost * SQUARE_PIXELS / STRAIGHT;
        }

        private OptionalInt nearestOpen(int pixelX, int pixelY) {
            int centreX = pixelX / SQUARE_PIXELS;
            int centreY = pixelY / SQUARE_PIXELS;
            int nearest = -1;
            int least = Integer.MAX_VALUE;
            for (int y = Math.max(centreY - SNAP_SQUARES, 0); y <= Math.min(centreY + SNAP_SQUARES, rows - 3); y++) {
                for (int x = Math.max(centreX - SNAP_SQUARES, 0);
                        x <= Math.min(centreX + SNAP_SQUARES, stride - 3);
                        x++) {
                    int squared = (x - centreX) * (x - centreX) + (y - centreY) * (y - centreY);
                    if (costs[index(x, y)] != WALL && squared < least) {
                        least = squared;
                        nearest = index(x, y);
                    }
                }
            }
            return nearest < 0 ? OptionalInt.empty() : OptionalInt.of(nearest);
        }

        private void advance() {
            int cost = settled++;
            int bucket = cost % BUCKETS;
            if (bucket == 0) {
                Cancellation.check();
            }
            int[] queued = buckets[bucket];
            int size = sizes[bucket];
            for (int i = 0; i < size; i++) {
                if (costs[queued[i]] == cost) {
                    leave(queued[i], cost);
                }
            }
            waiting -= size;
            sizes[bucket] = 0;
        }

        private void leave(int square, int cost) {
            leaveTowards(square, 1, stride, cost);
            leaveTowards(square, -1, stride, cost);
            leaveTowards(square, stride, 1, cost);
            leaveTowards(square, -stride, 1, cost);
        }

        /**
         * Takes the steps whose main direction is {@code ahead}. Each passes only through open squares, so that no way
         * jumps a wall or slips between two corners that touch.
         */
        private void leaveTowards(int square, int ahead, int sideways, int cost) {
            int front = square + ahead;
            if (costs[front] == WALL) {
                return;
            }
            reach(front, cost + STRAIGHT);
            for (int corner = front - sideways; corner <= front + sideways; corner += 2 * sideways) {
                if (costs[corner] != WALL) {
                    reach(corner, cost + DIAGONAL);
                    reach(corner + ahead, cost + KNIGHT);
                }
            }
        }

        private void reach(int square, int cost) {
            if (cost < costs[square]) {
                costs[square] = cost;
                int bucket = cost & (BUCKETS - 1);
                if (sizes[bucket] == buckets[bucket].length) {
                    buckets[bucket] = Arrays.copyOf(buckets[bucket], 2 * sizes[bucket]);
                }
                buckets[bucket][sizes[bucket]++] = square;
                waiting++;
            }
        }
    }
}

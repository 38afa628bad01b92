package io.stormbridge.sample;

import io.stormbridge.sample.Ground.Piece;
import java.util.Arrays;
import java.util.Random;

/**
 * Paints grounds as the game's editor does. The map is cut into cells of 2 x 1 tiles, whose corners are in turn the
 * centres and the tips of isometric diamonds. Ground is painted on the tips, and a diamond's four tips give its shape.
 */
final class Terrain {
    private static final int BORDER = 6;

    private final int size;
    private final Ground[][] tips;

    /** A part of the map, in tiles. */
    interface Area {
        boolean contains(int x, int y);

        default Area or(Area other) {
            return (x, y) -> contains(x, y) || other.contains(x, y);
        }

        default Area without(Area other) {
            return (x, y) -> contains(x, y) && !other.contains(x, y);
        }
    }

    /** Starts a square of water. */
    Terrain(int size) {
        this.size = size;
        tips = new Ground[size + 2 * BORDER + 1][size / 2 + 2 * BORDER + 1];
        Arrays.stream(tips).forEach(row -> Arrays.fill(row, Ground.WATER));
    }

    /** Paints the left half and its mirror image, wherever the ground below leaves room for an edge. */
    void paint(Ground ground, Area area) {
        int room = ground.hasCliffs() ? 4 : 2;
        for (int y = -BORDER; y <= size + BORDER; y++) {
            for (int x = -BORDER; x <= size / 2 + BORDER; x++) {
                if (isTip(x, y) && area.contains(Math.min(2 * x, size - 2 * x), y) && fits(ground, x, y, room)) {
                    tips[y + BORDER][x + BORDER] = ground;
                }
            }
        }
    }

    /** Returns the tile ids by row and column. */
    int[][] tiles(Random random) {
        int[][] tiles = new int[size][size];
        for (int x = 0; x < size / 2; x++) {
            Piece piece = Ground.WATER.flat(random);
            for (int y = -2; y < size; y++) {
                piece = piece(x, y, piece, random);
                if (y >= 0) {
                    tiles[y][2 * x] = 16 * piece.group() + piece.variant();
                    tiles[y][2 * x + 1] = tiles[y][2 * x] + 16;
                }
            }
        }
        return tiles;
    }

    private boolean fits(Ground ground, int x, int y, int room) {
        for (int j = Math.max(-BORDER, y - room); j <= Math.min(size + BORDER, y + room); j++) {
            for (int i = Math.max(-BORDER, x - room); i <= Math.min(size / 2 + BORDER, x + room); i++) {
                boolean near = isTip(i, j) && Math.abs(i - x) + Math.abs(j - y) <= room;
                if (near && at(i, j) != ground && at(i, j) != ground.below()) {
                    return false;
                }
            }
        }
        return true;
    }

    private Piece piece(int x, int y, Piece above, Random random) {
        int upper = isTip(x, y) ? x : x + 1;
        Ground first = at(upper, y);
        Ground second = at(2 * x + 1 - upper, y + 1);
        Ground ground = above.stack() != '0' ? above.ground() : first.compareTo(second) > 0 ? first : second;
        String sides = sides(ground, x, y);
        Piece edge = ground.edge(sides, above.stack(), random);
        if (edge == null) {
            // A rising cliff needs nothing from the cell above it, which may or may not be part of it.
            edge = ground.edge(sides, above.stack() == '0' ? '1' : '0', random);
        }
        if (edge == null && !sides.equals("####")) {
            throw new IllegalStateException("no piece of " + ground + " fits " + sides + " at " + 2 * x + ", " + y);
        }
        return edge != null ? edge : ground.flat(random);
    }

    /** A cell holds a quarter each of two diamonds, and each of those gives it two of its sides. */
    private String sides(Ground ground, int x, int y) {
        boolean rising = isTip(x, y);
        char[] left = quarter(ground, x, rising ? y + 1 : y, 1, rising ? -1 : 1);
        char[] right = quarter(ground, x + 1, rising ? y : y + 1, -1, rising ? 1 : -1);
        return new String(new char[] {left[0], rising ? right[1] : left[1], right[0], rising ? left[1] : right[1]});
    }

    /** Returns the upright and the level side of the quarter that lies towards dx, dy from a diamond's centre. */
    private char[] quarter(Ground ground, int x, int y, int dx, int dy) {
        boolean upright = covers(ground, x, y + dy);
        boolean level = covers(ground, x + dx, y);
        boolean otherUpright = covers(ground, x, y - dy);
        boolean otherLevel = covers(ground, x - dx, y);
        if (upright && level) {
            char side = slope(dx, dy);
            if (otherUpright && otherLevel) {
                side = '#';
            } else if (otherUpright && ground.hasNotches()) {
                side = dx < 0 ? '7' : '8';
            }
            return new char[] {side, side};
        }
        char point = dx > 0 ? '5' : '6';
        return new char[] {upright ? slope(-dx, dy) : '.', !level ? '.' : otherUpright ? slope(dx, -dy) : point};
    }

    /** Returns the number of the slope that has its ground towards dx, dy. */
    private static char slope(int dx, int dy) {
        return dy > 0 ? (dx > 0 ? '3' : '1') : (dx > 0 ? '2' : '4');
    }

    private boolean covers(Ground ground, int x, int y) {
        Ground layer = at(x, y);
        while (layer != null && layer != ground) {
            layer = layer.below();
        }
        return layer == ground;
    }

    private Ground at(int x, int y) {
        return tips[y + BORDER][x + BORDER];
    }

    private static boolean isTip(int x, int y) {
        return ((x + y) & 1) == 1;
    }
}

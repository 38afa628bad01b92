package io.stormbridge.render.internal.paint;

import io.stormbridge.render.internal.data.Tileset;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.LongConsumer;

/** The tiles of one tileset at one size, each scaled when it is first needed. Safe for many threads. */
final class TileSheet {
    private static final int ARRAY_OVERHEAD = 16;

    /** The side of a tile in pixels: a power of two up to 32. */
    final int side;

    private final Ground ground;
    private final LongConsumer growth;
    private final int blank;
    private final AtomicReferenceArray<int[]> tiles;

    /** Makes an empty sheet that reports each gain in bytes to {@code growth}. */
    TileSheet(Ground ground, int side, LongConsumer growth) {
        this.ground = ground;
        this.side = side;
        this.growth = growth;
        this.blank = ground.tileCount();
        this.tiles = new AtomicReferenceArray<>(blank + 1);
    }

    long emptyBytes() {
        return (long) Integer.BYTES * tiles.length();
    }

    int[] tile(int id) {
        int slot = Math.min(id, blank);
        int[] tile = tiles.get(slot);
        return tile != null ? tile : scale(slot);
    }

    private int[] scale(int id) {
        int[] tile;
        if (ground.isStandIn(id)) {
            tile = new int[side * side];
            Arrays.fill(tile, ground.colors.color(id));
        } else {
            int[] full = ground.graphics.pixels(id);
            tile = side == Tileset.TILE ? full : Tileset.reduce(full, side);
        }
        tiles.set(id, tile);
        growth.accept(ARRAY_OVERHEAD + (long) Integer.BYTES * tile.length);
        return tile;
    }
}

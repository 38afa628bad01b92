package io.stormbridge.render.internal.paint;

import io.stormbridge.bindings.internal.codec.YCbCrTile;
import io.stormbridge.render.internal.data.TilesetGraphics;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.LongConsumer;

/** The tiles of one tileset at one size, each scaled when it is first needed. Safe for many threads. */
final class TileSheet {
    private static final int ARRAY_OVERHEAD = 16;

    /** The side of a tile in pixels: a power of two up to 32. */
    final int side;

    private final TerrainGraphics ground;
    private final LongConsumer growth;
    private final int blank;
    private final AtomicReferenceArray<int[]> tiles;
    private final AtomicReferenceArray<YCbCrTile> squares;

    /** Makes an empty sheet that reports each gain in bytes to {@code growth}. */
    TileSheet(TerrainGraphics ground, int side, LongConsumer growth) {
        this.ground = ground;
        this.side = side;
        this.growth = growth;
        this.blank = ground.tileCount();
        this.tiles = new AtomicReferenceArray<>(blank + 1);
        this.squares = new AtomicReferenceArray<>(side == YCbCrTile.SIDE ? blank + 1 : 0);
    }

    int tileset() {
        return ground.tileset;
    }

    long emptyBytes() {
        return (long) Integer.BYTES * (tiles.length() + squares.length());
    }

    int[] tile(int id) {
        int slot = Math.min(id, blank);
        int[] tile = tiles.get(slot);
        if (tile == null) {
            tile = draw(slot);
            tiles.set(slot, tile);
            growth.accept(ARRAY_OVERHEAD + (long) Integer.BYTES * tile.length);
        }
        return tile;
    }

    /** Returns a tile ready for a JPEG. Only a sheet of full size has these. */
    YCbCrTile square(int id) {
        int slot = Math.min(id, blank);
        YCbCrTile square = squares.get(slot);
        if (square == null) {
            square = new YCbCrTile(draw(slot));
            squares.set(slot, square);
            growth.accept(2 * ARRAY_OVERHEAD + YCbCrTile.BYTES);
        }
        return square;
    }

    /** Returns new pixels of a tile, which the sheet does not keep. */
    int[] draw(int id) {
        if (ground.isStandIn(id)) {
            int[] flat = new int[side * side];
            Arrays.fill(flat, ground.colors.color(id));
            return flat;
        }
        int[] full = ground.graphics.pixels(id);
        return side == TilesetGraphics.TILE ? full : TilesetGraphics.reduce(full, side);
    }
}

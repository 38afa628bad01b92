package io.stormbridge.render.internal.paint;

import io.stormbridge.bindings.internal.codec.JpegEncoder;
import io.stormbridge.bindings.internal.codec.YCbCrTile;
import io.stormbridge.internal.Cancellation;
import java.util.List;

/**
 * Gives a full-size picture to the JPEG encoder tile by tile. Bare terrain tiles come from a cache, already converted
 * to JPEG's colour space. Only a tile with an object on it is painted and converted again. This serves the
 * pictures that a {@link SegmentedPicture} does not suit.
 */
record TileMosaic(TileRows terrain, List<CanvasItem> overlays, JpegEncoder.Strips strips)
        implements JpegEncoder.Mosaic {
    private static final int SIDE = YCbCrTile.SIDE;

    @Override
    public void read(int top, int rows, int[] into) {
        strips.read(top, rows, into);
    }

    @Override
    public YCbCrTile[] squares(int row) {
        int[][] painted = new int[terrain.columns()][];
        for (CanvasItem overlay : overlays) {
            if (overlay.touches(row * SIDE, SIDE)) {
                Cancellation.check();
                paint(overlay, row, painted);
            }
        }
        YCbCrTile[] squares = new YCbCrTile[painted.length];
        for (int x = 0; x < squares.length; x++) {
            squares[x] = painted[x] == null ? terrain.sheet.square(terrain.id(x, row)) : new YCbCrTile(painted[x]);
        }
        return squares;
    }

    private void paint(CanvasItem overlay, int row, int[][] painted) {
        int end = Math.min(overlay.left() + overlay.width(), painted.length * SIDE);
        for (int x = Math.max(overlay.left(), 0) / SIDE; x * SIDE < end; x++) {
            if (painted[x] == null) {
                painted[x] = terrain.sheet.tile(terrain.id(x, row)).clone();
            }
            overlay.paintOn(painted[x], SIDE, SIDE, x * SIDE, row * SIDE);
        }
    }
}

package io.stormbridge.render.internal.paint;

import io.stormbridge.chk.Chk;
import io.stormbridge.terrain.internal.Footprint;

/**
 * A coloured rectangle of tiles that an overlay draws, such as a building's site. It has a dark edge, so that it shows
 * on any ground.
 *
 * @param color as 0xRRGGBB
 * @param filled whether the rectangle is solid, and not only a frame
 */
public record TileFrame(Footprint tiles, int color, boolean filled) {
    private static final int EDGE_COLOR = 0x0A0E14;

    /** A line is this many times thinner than a tile, but at least one pixel thick. */
    private static final int LINES_PER_TILE = 8;

    /** A solid rectangle that is smaller than this many lines has no room for an edge. */
    private static final int LEAST_LINES = 5;

    /** Draws the rectangle on a canvas that shows the whole map. */
    public void paint(Chk map, LazyCanvas canvas) {
        int left = tiles.left() * canvas.width / map.width();
        int top = tiles.top() * canvas.height / map.height();
        int width = Math.max(tiles.right() * canvas.width / map.width() - left, 1);
        int height = Math.max(tiles.bottom() * canvas.height / map.height() - top, 1);
        int line = Math.max(canvas.width / map.width() / LINES_PER_TILE, 1);
        if (filled) {
            canvas.fill(left, top, width, height, color);
            if (Math.min(width, height) >= LEAST_LINES * line) {
                frame(canvas, left, top, width, height, line, EDGE_COLOR);
            }
        } else {
            int thick = Math.min(width, height) >= 2 * LEAST_LINES * line ? 2 * line : line;
            frame(canvas, left - line, top - line, width + 2 * line, height + 2 * line, line, EDGE_COLOR);
            frame(canvas, left, top, width, height, thick, color);
        }
    }

    private static void frame(LazyCanvas canvas, int left, int top, int width, int height, int line, int rgb) {
        canvas.fill(left, top, width, line, rgb);
        canvas.fill(left, top + height - line, width, line, rgb);
        canvas.fill(left, top, line, height, rgb);
        canvas.fill(left + width - line, top, line, height, rgb);
    }
}

package io.stormbridge.render.internal.paint;

/**
 * Something to paint over the terrain of a {@link LazyCanvas}, such as a sprite, with the rectangle that it covers.
 *
 * @param appearance a number that two items of the same size share only if they paint the same pixels
 */
record CanvasItem(int left, int top, int width, int height, long appearance, Paint paint) {
    interface Paint {
        /** Paints the part that falls on a target of this size, when the item's corner is at this pixel of it. */
        void at(int[] target, int columns, int rows, int x, int y);
    }

    boolean touches(int firstRow, int rows) {
        return top < firstRow + rows && top + height > firstRow;
    }

    /** Paints on a part of the canvas, whose corner is at this pixel of the whole. */
    void paintOn(int[] part, int columns, int rows, int partLeft, int partTop) {
        paint.at(part, columns, rows, left - partLeft, top - partTop);
    }
}

package io.stormbridge.render.internal.paint;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The image of one object, ready to be drawn on a canvas; the painter calls it a stamp. Its pixels are 0xAARRGGBB, with
 * the colours premultiplied by alpha. Its corner is given relative to the anchor, which is the pixel that holds the
 * object's centre.
 */
final class SpriteImage {
    /** Counts on from the last colour, so that no image is taken for a rectangle of one colour. */
    private static final AtomicLong SERIALS = new AtomicLong(1L << Integer.SIZE);

    static final SpriteImage EMPTY = new SpriteImage(0, 0, 0, 0);

    private static final int ENTRY_OVERHEAD = 160;
    private static final int CHANNELS = 4;
    private static final int RED_BLUE = 0xFF00FF;

    /** Names this image in a cache key, which then does not keep the pixels in memory. */
    final long serial = newSerial();

    final int left;
    final int top;
    final int width;
    final int height;
    final int[] pixels;

    SpriteImage(int left, int top, int width, int height) {
        this.left = left;
        this.top = top;
        this.width = width;
        this.height = height;
        this.pixels = new int[width * height];
    }

    /** Returns roughly what a cache entry for this stamp takes. */
    long bytes() {
        return ENTRY_OVERHEAD + (long) Integer.BYTES * pixels.length;
    }

    /** Returns a {@link CanvasItem#appearance} that nothing else has. */
    static long newSerial() {
        return SERIALS.getAndIncrement();
    }

    /** Lays one premultiplied pixel over another. */
    static int over(int above, int below) {
        int alpha = above >>> 24;
        int kept = 256 - alpha - (alpha >>> 7);
        return above + (((below & RED_BLUE) * kept) >>> 8 & RED_BLUE) + (((below >>> 8 & RED_BLUE) * kept) & ~RED_BLUE);
    }

    /** Draws the part that falls on a target of this size when the corner is at this pixel. */
    void draw(int[] target, int columns, int rows, int x, int y) {
        int firstColumn = Math.max(0, -x);
        int endColumn = Math.min(width, columns - x);
        for (int row = Math.max(0, -y); row < Math.min(height, rows - y); row++) {
            int from = row * width;
            int to = (y + row) * columns + x;
            for (int column = firstColumn; column < endColumn; column++) {
                int pixel = pixels[from + column];
                if (pixel != 0) {
                    target[to + column] = over(pixel, target[to + column]) & 0xFFFFFF;
                }
            }
        }
    }

    /** Shrinks by area, with the object's centre this far into the anchor pixel. */
    SpriteImage scaled(float scale, float shiftX, float shiftY) {
        if (pixels.length == 0 || (scale == 1 && shiftX == 0 && shiftY == 0)) {
            return this;
        }
        float startX = left * scale + shiftX;
        float startY = top * scale + shiftY;
        int newLeft = (int) Math.floor(startX);
        int newTop = (int) Math.floor(startY);
        SpriteImage scaled = new SpriteImage(
                newLeft,
                newTop,
                (int) (startX - newLeft + width * scale) + 1,
                (int) (startY - newTop + height * scale) + 1);
        // A source pixel touches at most two output pixels each way; the spare row and column take the empty shares.
        int stride = scaled.width + 1;
        float[] sums = new float[CHANNELS * stride * (scaled.height + 1)];
        for (int y = 0; y < height; y++) {
            float edge = startY - newTop + y * scale;
            int row = (int) edge;
            float upper = Math.min(row + 1 - edge, scale);
            spreadRow(y, startX - newLeft, scale, upper, sums, row * stride);
            if (upper < scale) {
                spreadRow(y, startX - newLeft, scale, scale - upper, sums, (row + 1) * stride);
            }
        }
        for (int i = 0; i < scaled.pixels.length; i++) {
            scaled.pixels[i] = pack(sums, i / scaled.width * stride + i % scaled.width);
        }
        return scaled;
    }

    private void spreadRow(int y, float start, float scale, float share, float[] sums, int row) {
        for (int x = 0; x < width; x++) {
            int pixel = pixels[y * width + x];
            if (pixel != 0) {
                float edge = start + x * scale;
                int column = (int) edge;
                float first = Math.min(column + 1 - edge, scale);
                add(pixel, first * share, sums, row + column);
                add(pixel, (scale - first) * share, sums, row + column + 1);
            }
        }
    }

    private static void add(int pixel, float weight, float[] sums, int at) {
        for (int channel = 0; channel < CHANNELS; channel++) {
            sums[CHANNELS * at + channel] += (pixel >>> (8 * channel) & 0xFF) * weight;
        }
    }

    private static int pack(float[] sums, int at) {
        int pixel = 0;
        for (int channel = 0; channel < CHANNELS; channel++) {
            pixel |= Math.min(Math.round(sums[CHANNELS * at + channel]), 0xFF) << (8 * channel);
        }
        return pixel;
    }
}

package io.stormbridge.render.internal.paint;

import java.util.Arrays;

/** Scales rows onto a canvas as they come, so that the source never exists as a whole. */
final class Resampler {
    /** A picture that is made a row at a time, from the top down. */
    interface Rows {
        void read(int y, int[] into, int offset);
    }

    private static final int RED_BLUE = 0xFF00FF;
    private static final int GREEN = 0xFF00;

    private final Rows source;

    /** The last rows that were read, by the parity of their number: output rows share up to two. */
    private final int[][] rows;

    private final int[] held = {-1, -1};
    private final int[] redBlue;
    private final int[] green;
    private final long[] blended;

    private Resampler(Rows source, int width, int spareColumns) {
        this.source = source;
        this.rows = new int[2][width];
        this.redBlue = new int[width];
        this.green = new int[width];
        this.blended = new long[width + spareColumns];
    }

    /** Fills the canvas from a source of the given size. */
    static void scale(Rows source, int width, int height, Canvas canvas) {
        if (width == canvas.width && height == canvas.height) {
            for (int y = canvas.top; y < canvas.bottom; y++) {
                source.read(y, canvas.pixels, (y - canvas.top) * width);
            }
            return;
        }
        Taps across = Taps.between(width, canvas.width);
        Taps down = Taps.between(height, canvas.height);
        Resampler resampler = new Resampler(source, width, across.perPixel);
        for (int y = canvas.top; y < canvas.bottom; y++) {
            resampler.blendRows(down, y);
            resampler.blendColumns(across, canvas.pixels, (y - canvas.top) * canvas.width);
        }
    }

    private void blendRows(Taps down, int y) {
        Arrays.fill(redBlue, 0x800080);
        Arrays.fill(green, 0x8000);
        for (int tap = 0; tap < down.perPixel; tap++) {
            int weight = down.weights[y * down.perPixel + tap];
            if (weight != 0) {
                accumulate(row(down.first[y] + tap), weight, redBlue, green);
            }
        }
        spread(redBlue, green, blended);
    }

    private int[] row(int y) {
        if (held[y & 1] != y) {
            held[y & 1] = y;
            source.read(y, rows[y & 1], 0);
        }
        return rows[y & 1];
    }

    /** Red and blue share one multiplication; the loop is plain enough for the compiler to vectorise. */
    private static void accumulate(int[] row, int weight, int[] redBlue, int[] green) {
        for (int x = 0; x < row.length; x++) {
            redBlue[x] += (row[x] & RED_BLUE) * weight;
            green[x] += (row[x] & GREEN) * weight;
        }
    }

    /** Gives each channel 16 bits of a long, so that one multiplication weighs all three. */
    private static void spread(int[] redBlue, int[] green, long[] blended) {
        for (int x = 0; x < redBlue.length; x++) {
            blended[x] = (long) (green[x] >>> 16) << 32 | (redBlue[x] >>> 8 & RED_BLUE);
        }
    }

    private void blendColumns(Taps across, int[] pixels, int offset) {
        long[] from = blended;
        int[] first = across.first;
        int[] weights = across.weights;
        int perPixel = across.perPixel;
        for (int x = 0, tap = 0; x < first.length; x++, tap += perPixel) {
            int at = first[x];
            long sum = 0x80_0080_0080L
                    + from[at] * weights[tap]
                    + from[at + 1] * weights[tap + 1]
                    + from[at + 2] * weights[tap + 2];
            for (int more = Taps.FEWEST; more < perPixel; more++) {
                sum += from[at + more] * weights[tap + more];
            }
            pixels[offset + x] = ((int) sum >>> 8 & RED_BLUE) | ((int) (sum >>> 32) & GREEN);
        }
    }
}

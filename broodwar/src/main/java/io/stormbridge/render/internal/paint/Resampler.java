package io.stormbridge.render.internal.paint;

import io.stormbridge.internal.Cancellation;

/**
 * Scales a picture one row at a time, so that the source never has to be in memory whole. For each output row it blends
 * the source rows vertically, and then blends the result horizontally.
 *
 * <p>The JIT compiler vectorises a loop only if all its arrays use the same index. So pixels are first gathered into
 * place, and the arithmetic runs in separate loops of that form.
 */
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
    private final ResampleWeights across;
    private final ResampleWeights down;
    private final Sums sourceSums;
    private final Sums outputSums;
    private final int[] blended;
    private final int[] picked;

    private Resampler(Rows source, PixelSize from, PixelSize to) {
        this.source = source;
        this.across = ResampleWeights.between(from.width(), to.width());
        this.down = ResampleWeights.between(from.height(), to.height());
        this.rows = new int[2][from.width()];
        this.sourceSums = new Sums(from.width());
        this.outputSums = new Sums(to.width());
        this.blended = new int[from.width() + across.weights.length];
        this.picked = new int[to.width()];
    }

    /** Returns the rows of a source at another size. */
    static Rows scaled(Rows source, PixelSize from, PixelSize to) {
        if (from.equals(to)) {
            return source;
        }
        return SlightShrinker.suits(from, to) ? new SlightShrinker(source, from, to) : atAnyScale(source, from, to);
    }

    /** Does the same without the faster way for sizes near the source's. */
    static Rows atAnyScale(Rows source, PixelSize from, PixelSize to) {
        return new Resampler(source, from, to)::read;
    }

    private void read(int y, int[] into, int offset) {
        for (int tap = 0; tap < down.weights.length; tap++) {
            if (down.weights[tap][y] != 0) {
                sourceSums.add(row(down.first[y] + tap), down.weights[tap][y]);
            }
        }
        sourceSums.drainTo(blended);
        for (int tap = 0; tap < across.weights.length; tap++) {
            across.pick(blended, tap, picked, 0);
            outputSums.add(picked, across.weights[tap]);
        }
        outputSums.drainTo(picked);
        System.arraycopy(picked, 0, into, offset, picked.length);
    }

    private int[] row(int y) {
        if (held[y & 1] != y) {
            held[y & 1] = y;
            Cancellation.check();
            source.read(y, rows[y & 1], 0);
        }
        return rows[y & 1];
    }

    /** Weighted sums for a row of pixels. Red and blue share one multiplication. */
    private static final class Sums {
        private final int[] redBlue;
        private final int[] green;

        Sums(int width) {
            redBlue = new int[width];
            green = new int[width];
        }

        void add(int[] row, int weight) {
            for (int x = 0; x < redBlue.length; x++) {
                int pixel = row[x];
                redBlue[x] += (pixel & RED_BLUE) * weight;
                green[x] += (pixel & GREEN) * weight;
            }
        }

        void add(int[] row, int[] weights) {
            for (int x = 0; x < redBlue.length; x++) {
                int pixel = row[x];
                int weight = weights[x];
                redBlue[x] += (pixel & RED_BLUE) * weight;
                green[x] += (pixel & GREEN) * weight;
            }
        }

        /** Gives the rounded means, and starts afresh. */
        void drainTo(int[] row) {
            for (int x = 0; x < redBlue.length; x++) {
                int outer = redBlue[x] + 0x800080;
                int middle = green[x] + 0x8000;
                redBlue[x] = 0;
                green[x] = 0;
                row[x] = (outer >>> 8 & RED_BLUE) | (middle >>> 8 & GREEN);
            }
        }
    }
}

package io.stormbridge.render.internal.paint;

import java.util.stream.IntStream;

/**
 * Shrinks a picture to more than half of its width and height, which is what large pictures of odd sizes need. It gives
 * exactly the pixels that {@link Resampler} would, in fewer passes over each row.
 *
 * <p>At such a scale an output pixel covers two or three source pixels each way, so they can be blended at once. A row
 * is blended horizontally while it still has the source's width, with copies of itself that are shifted left. The few
 * pixels that start no output pixel are dropped last.
 *
 * <p>The JIT compiler vectorises a loop only if all its arrays use the same index and its body is small. A few more
 * operations make it several times slower, which is why green is blended in a loop of its own. Measure any change.
 */
final class SlightShrinker implements Resampler.Rows {
    private static final int RED_BLUE = 0xFF00FF;
    private static final int GREEN = 0xFF00;

    /** Half of {@link ResampleWeights#ONE} in each channel, for rounding. */
    private static final int HALVES = 0x808080;

    /** If at most one pixel in this many has a third tap, blending those singly is faster than a pass over the row. */
    private static final int RARE = 12;

    private final Resampler.Rows source;
    private final ResampleWeights across;
    private final ResampleWeights down;

    /** The last three rows that were read, each at its number modulo three. */
    private final int[][] rows;

    private final int[] held = {-1, -1, -1};

    /** The horizontal weights of the second and third taps, at the position of the first tap in the source. */
    private final int[] secondWeights;

    private final int[] thirdWeights;

    /** The positions at which the third weight is not zero. */
    private final int[] wide;

    /** The second weights, with zero at the {@link #wide} positions, so that a blend leaves those pixels alone. */
    private final int[] narrowWeights;

    /** The row that is being blended, shifted left by one pixel and by two. */
    private final int[] next;

    private final int[] afterNext;

    SlightShrinker(Resampler.Rows source, PixelSize from, PixelSize to) {
        int width = from.width();
        this.source = source;
        this.across = ResampleWeights.between(width, to.width());
        this.down = ResampleWeights.between(from.height(), to.height());
        this.rows = new int[held.length][width];
        this.secondWeights = new int[width];
        this.thirdWeights = new int[width];
        for (int x = 0; x < to.width(); x++) {
            secondWeights[across.first[x]] = across.weights[1][x];
            thirdWeights[across.first[x]] = across.weights[2][x];
        }
        this.wide = IntStream.range(0, width).filter(x -> thirdWeights[x] != 0).toArray();
        this.narrowWeights = secondWeights.clone();
        for (int x : wide) {
            narrowWeights[x] = 0;
        }
        this.next = new int[width];
        this.afterNext = new int[width];
    }

    /** Tells whether both sides shrink, and by less than half. */
    static boolean suits(PixelSize from, PixelSize to) {
        return isSlight(from.width(), to.width()) && isSlight(from.height(), to.height());
    }

    private static boolean isSlight(int from, int to) {
        return to < from && from < 2 * to;
    }

    @Override
    public void read(int y, int[] into, int offset) {
        int[] row = blendDown(y);
        blendAcross(row);
        across.pick(row, 0, into, offset);
    }

    /** Overwrites the first source row of an output row, which no later output row needs, and returns it. */
    private int[] blendDown(int y) {
        int top = down.first[y];
        int[] row = row(top);
        int second = down.weights[1][y];
        int third = down.weights[2][y];
        // An output row is higher than a source row, so the second source row always exists.
        if (third == 0) {
            blend(row, row(top + 1), second);
        } else {
            blend(row, row(top + 1), second, row(top + 2), third);
        }
        held[top % held.length] = -1;
        return row;
    }

    private void blendAcross(int[] row) {
        System.arraycopy(row, 1, next, 0, row.length - 1);
        if (wide.length * RARE > row.length) {
            System.arraycopy(row, 2, afterNext, 0, row.length - 2);
            blend(row, next, secondWeights, afterNext, thirdWeights);
            return;
        }
        blend(row, next, narrowWeights);
        for (int x : wide) {
            int half = mix(RED_BLUE, row[x], next[x], secondWeights[x], next[x + 1], thirdWeights[x]);
            row[x] = mix(GREEN, half, next[x], secondWeights[x], next[x + 1], thirdWeights[x]);
        }
    }

    private int[] row(int y) {
        int slot = y % held.length;
        if (held[slot] != y) {
            held[slot] = y;
            source.read(y, rows[slot], 0);
        }
        return rows[slot];
    }

    private static void blend(int[] a, int[] b, int weightB) {
        for (int x = 0; x < a.length; x++) {
            a[x] = mix(RED_BLUE, a[x], b[x], weightB);
        }
        for (int x = 0; x < a.length; x++) {
            a[x] = mix(GREEN, a[x], b[x], weightB);
        }
    }

    private static void blend(int[] a, int[] b, int[] weightsB) {
        for (int x = 0; x < a.length; x++) {
            a[x] = mix(RED_BLUE, a[x], b[x], weightsB[x]);
        }
        for (int x = 0; x < a.length; x++) {
            a[x] = mix(GREEN, a[x], b[x], weightsB[x]);
        }
    }

    private static void blend(int[] a, int[] b, int weightB, int[] c, int weightC) {
        for (int x = 0; x < a.length; x++) {
            a[x] = mix(RED_BLUE, a[x], b[x], weightB, c[x], weightC);
        }
        for (int x = 0; x < a.length; x++) {
            a[x] = mix(GREEN, a[x], b[x], weightB, c[x], weightC);
        }
    }

    private static void blend(int[] a, int[] b, int[] weightsB, int[] c, int[] weightsC) {
        for (int x = 0; x < a.length; x++) {
            a[x] = mix(RED_BLUE, a[x], b[x], weightsB[x], c[x], weightsC[x]);
        }
        for (int x = 0; x < a.length; x++) {
            a[x] = mix(GREEN, a[x], b[x], weightsB[x], c[x], weightsC[x]);
        }
    }

    /**
     * Returns the first pixel, with some channels replaced by the weighted mean of both pixels. The first pixel has the
     * weight that the second leaves. Red and blue can share the arithmetic, because each has eight spare bits above it.
     */
    private static int mix(int channels, int a, int b, int weightB) {
        return moved(channels, a, ((b & channels) - (a & channels)) * weightB);
    }

    /** Does the same for three pixels. */
    private static int mix(int channels, int a, int b, int weightB, int c, int weightC) {
        int start = a & channels;
        return moved(channels, a, ((b & channels) - start) * weightB + ((c & channels) - start) * weightC);
    }

    /** Adds a change, given in 256ths, to some channels of a pixel. */
    private static int moved(int channels, int pixel, int change) {
        int sum = (pixel & channels) + ((change + (channels & HALVES)) >>> 8);
        return (sum & channels) | (pixel & (RED_BLUE | GREEN) & ~channels);
    }
}

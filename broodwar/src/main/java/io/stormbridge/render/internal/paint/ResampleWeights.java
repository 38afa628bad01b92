package io.stormbridge.render.internal.paint;

import java.util.stream.IntStream;

/**
 * The weights with which {@link Resampler} scales a picture along one axis. Each output pixel is a weighted sum of a
 * few neighbouring source pixels, called its taps, and its weights add up to 256. Shrinking averages by area, and
 * enlarging interpolates linearly.
 */
final class ResampleWeights {
    static final int ONE = 256;

    /** From this mean length on, copying runs is faster than moving each pixel. */
    private static final int LONG_RUN = 12;

    final int[] first;

    /** By tap, and then by output pixel. */
    final int[][] weights;

    /** Where each run of pixels whose sources are neighbours starts, and then the end of the last. */
    private final int[] runs;

    private ResampleWeights(int[] first, int[][] weights) {
        this.first = first;
        this.weights = weights;
        this.runs = IntStream.rangeClosed(0, first.length)
                .filter(i -> i == 0 || i == first.length || first[i] != first[i - 1] + 1)
                .toArray();
    }

    static ResampleWeights between(int source, int output) {
        return output > source ? interpolating(source, output) : averaging(source, output);
    }

    /** Takes from a row the source of one tap for each output pixel. */
    void pick(int[] row, int tap, int[] picked, int offset) {
        if (first.length >= LONG_RUN * runs.length) {
            for (int i = 1; i < runs.length; i++) {
                int start = runs[i - 1];
                System.arraycopy(row, first[start] + tap, picked, offset + start, runs[i] - start);
            }
        } else {
            for (int x = 0; x < first.length; x++) {
                picked[offset + x] = row[first[x] + tap];
            }
        }
    }

    /** Weighs each source pixel by how much of the output pixel it covers. */
    private static ResampleWeights averaging(int source, int output) {
        int[] first = new int[output];
        int[][] weights = new int[(source + output - 1) / output + 1][output];
        for (int i = 0; i < output; i++) {
            // Positions count in parts of which a source pixel has `output` and an output pixel `source`.
            long start = (long) i * source;
            first[i] = (int) (start / output);
            int given = 0;
            for (int tap = 0; tap < weights.length; tap++) {
                long covered = Math.min((first[i] + tap + 1L) * output - start, source);
                int due = (int) ((covered * ONE + source / 2) / source);
                weights[tap][i] = due - given;
                given = due;
            }
        }
        return new ResampleWeights(first, weights);
    }

    /** Blends the two source pixels whose centres lie on either side. */
    private static ResampleWeights interpolating(int source, int output) {
        int[] first = new int[output];
        int[][] weights = new int[2][output];
        for (int i = 0; i < output; i++) {
            double centre = Math.min(Math.max((i + 0.5) * source / output - 0.5, 0), source - 1);
            first[i] = (int) centre;
            int second = (int) Math.round((centre - first[i]) * ONE);
            weights[0][i] = ONE - second;
            weights[1][i] = second;
        }
        return new ResampleWeights(first, weights);
    }
}

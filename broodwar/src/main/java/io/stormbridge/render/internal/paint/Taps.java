package io.stormbridge.render.internal.paint;

/** For each output pixel along one axis: which source pixels make it, with weights that add up to 256. */
final class Taps {
    static final int ONE = 256;

    final int[] first;

    /** By tap, and then by output pixel. */
    final int[][] weights;

    private Taps(int pixels, int perPixel) {
        this.first = new int[pixels];
        this.weights = new int[perPixel][pixels];
    }

    static Taps between(int source, int output) {
        return output > source ? interpolating(source, output) : averaging(source, output);
    }

    /** Weighs each source pixel by how much of the output pixel it covers. */
    private static Taps averaging(int source, int output) {
        Taps taps = new Taps(output, (source + output - 1) / output + 1);
        for (int i = 0; i < output; i++) {
            // Positions count in parts of which a source pixel has `output` and an output pixel `source`.
            long start = (long) i * source;
            taps.first[i] = (int) (start / output);
            int given = 0;
            for (int tap = 0; tap < taps.weights.length; tap++) {
                long covered = Math.min((taps.first[i] + tap + 1L) * output - start, source);
                int due = (int) ((covered * ONE + source / 2) / source);
                taps.weights[tap][i] = due - given;
                given = due;
            }
        }
        return taps;
    }

    /** Blends the two source pixels whose centres lie on either side. */
    private static Taps interpolating(int source, int output) {
        Taps taps = new Taps(output, 2);
        for (int i = 0; i < output; i++) {
            double centre = Math.min(Math.max((i + 0.5) * source / output - 0.5, 0), source - 1);
            taps.first[i] = (int) centre;
            int second = (int) Math.round((centre - taps.first[i]) * ONE);
            taps.weights[0][i] = ONE - second;
            taps.weights[1][i] = second;
        }
        return taps;
    }
}

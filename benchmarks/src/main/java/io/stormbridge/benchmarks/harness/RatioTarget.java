package io.stormbridge.benchmarks.harness;

/**
 * The ratio that a row aims for, and which way round that ratio is taken.
 *
 * @param speed true if the ratio is the peer's cost over ours, false if it is our cost over the peer's
 * @param bound the lowest speed or the highest cost that meets the target, or NaN if the row has no target
 */
public record RatioTarget(boolean speed, double bound) {
    public static final RatioTarget NONE = atLeast(Double.NaN);

    public static RatioTarget atLeast(double timesAsFast) {
        return new RatioTarget(true, timesAsFast);
    }

    public static RatioTarget atMost(double timesTheCost) {
        return new RatioTarget(false, timesTheCost);
    }

    public double ratio(double ours, double theirs) {
        return speed ? theirs / ours : ours / theirs;
    }

    public String verdict(double ratio) {
        if (Double.isNaN(bound)) {
            return "";
        }
        boolean met = speed ? ratio >= bound : ratio <= bound;
        return (speed ? "≥ " : "≤ ")
                + String.valueOf(bound).replaceFirst("\\.0$", "")
                + (met ? ", met" : ", **missed**");
    }
}

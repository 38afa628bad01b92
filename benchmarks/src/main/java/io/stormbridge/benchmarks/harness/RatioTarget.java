package io.stormbridge.benchmarks.harness;

/**
 * What the ratio should be.
 *
 * @param speed true if the ratio is their cost over ours, false if it is ours over theirs
 * @param bound the least speed or the most cost; NaN where the row only informs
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

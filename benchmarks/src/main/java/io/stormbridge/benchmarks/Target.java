package io.stormbridge.benchmarks;

/**
 * What the ratio should be.
 *
 * @param speed true if the ratio is their cost over ours, false if it is ours over theirs
 * @param bound the least speed or the most cost; NaN where the row only informs
 */
record Target(boolean speed, double bound) {
    static final Target NONE = atLeast(Double.NaN);

    static Target atLeast(double timesAsFast) {
        return new Target(true, timesAsFast);
    }

    static Target atMost(double timesTheCost) {
        return new Target(false, timesTheCost);
    }

    double ratio(double ours, double theirs) {
        return speed ? theirs / ours : ours / theirs;
    }

    String verdict(double ratio) {
        if (Double.isNaN(bound)) {
            return "";
        }
        boolean met = speed ? ratio >= bound : ratio <= bound;
        return (speed ? "≥ " : "≤ ")
                + String.valueOf(bound).replaceFirst("\\.0$", "")
                + (met ? ", met" : ", **missed**");
    }
}

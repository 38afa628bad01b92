package io.stormbridge.repasm.internal.map;

/**
 * Describes a position on a map as an hour on a clock face around the map's centre, as players do for start locations.
 * Like RepASM, it makes no correction for maps that are not square.
 */
public final class ClockPosition {
    static final int NONE = -1;

    /** The original's pi. Being a little small, it decides the points on an exact diagonal. */
    private static final double PI = 3.1415;

    private static final int HOURS = 12;

    private ClockPosition() {}

    /** Returns the hour, on a clock of 4 or 12 sectors, of a point on a map whose size is in pixels. */
    public static int of(int sectors, int x, int y, int width, int height) {
        double dx = x - width / 2.0;
        double dy = y - height / 2.0;
        if (dy == 0 && dx <= 0) {
            return NONE;
        }
        double angle = Math.acos(dx / Math.sqrt(dx * dx + dy * dy));
        int steps = 0;
        while (steps < sectors / 2 && angle >= (2 * steps + 1) * PI / sectors) {
            steps++;
        }
        int hours = steps * (HOURS / sectors);
        return Math.floorMod((dy > 0 ? 3 + hours : 3 - hours) - 1, HOURS) + 1;
    }
}

package io.stormbridge.render.internal.paint;

import io.stormbridge.render.internal.data.ObjectLook;
import io.stormbridge.render.internal.data.TeamColors;

/**
 * The symbols that are drawn for units, resources and start locations in place of sprites. Each symbol is computed at
 * its final size, with smoothed edges.
 */
enum ObjectMarker {
    UNIT(13, 13, 1f),
    MINERAL(36, 27, 1.9f),
    GEYSER(58, 36, 2.6f),
    START(84, 84, 4f);

    private static final int OUTLINE = 0x0A0E14;
    private static final int WHITE = 0xFFFFFF;

    /** In a tiny picture a marker grows by at most this factor to stay visible, so that it hides little. */
    private static final float MOST_GROWTH = 2.2f;

    /** Half the size, in map pixels. */
    private final int halfWidth;

    private final int halfHeight;

    /** The half width, in picture pixels, below which the marker would be hard to see. */
    private final float legible;

    ObjectMarker(int halfWidth, int halfHeight, float legible) {
        this.halfWidth = halfWidth;
        this.halfHeight = halfHeight;
        this.legible = legible;
    }

    /** Returns the marker of a unit. */
    static ObjectMarker of(ObjectLook look) {
        if (look.isResource()) {
            return look.isMineral() ? MINERAL : GEYSER;
        }
        return look.isStart() ? START : UNIT;
    }

    /** Returns the marker's rank in the order of painting: what a player looks for lies on top. */
    int elevation() {
        return switch (this) {
            case UNIT -> 0;
            case MINERAL, GEYSER -> 1;
            case START -> 2;
        };
    }

    /** Draws the marker with its centre this far into the anchor pixel. */
    SpriteImage stamp(int color, float scale, float shiftX, float shiftY) {
        float zoom = Math.min(Math.max(scale, legible / halfWidth), scale * MOST_GROWTH);
        float a = halfWidth * zoom;
        float b = halfHeight * zoom;
        float outline = Math.max(4 * zoom, Math.min(0.7f, a / 4));
        int reach = (int) (a + 2 * outline) + 2;
        SpriteImage stamp = new SpriteImage(-reach, -reach, 2 * reach + 1, 2 * reach + 1);
        for (int i = 0; i < stamp.pixels.length; i++) {
            int column = i % stamp.width - reach;
            int row = i / stamp.width - reach;
            float x = column + 0.5f - shiftX;
            float y = row + 0.5f - shiftY;
            float distance = distance(x, y, a, b);
            int pixel = ink(OUTLINE, 0.8f * coverage(distance - outline));
            stamp.pixels[i] = fill(pixel, TeamColors.brightest(color), distance, x, y, b);
        }
        return stamp;
    }

    /** Returns how many pixels a point lies outside the shape; negative inside. */
    private float distance(float x, float y, float a, float b) {
        if (this == MINERAL) {
            return (Math.abs(x) * b + Math.abs(y) * a - a * b) / (float) Math.hypot(a, b);
        }
        return (float) Math.hypot(Math.max(Math.abs(x) - (a - b), 0), y) - b;
    }

    private int fill(int pixel, int team, float distance, float x, float y, float radius) {
        float inside = coverage(distance);
        return switch (this) {
            case UNIT -> paint(pixel, team, inside);
            case MINERAL -> {
                int body = paint(pixel, 0x2FB4F0, inside);
                int lit = paint(body, 0x8CECFF, inside * coverage(y));
                yield paint(lit, WHITE, 0.3f * inside * coverage(x));
            }
            case GEYSER -> paint(paint(pixel, 0x22B84A, inside), 0xA8FF8C, coverage(distance + 0.5f * radius));
            case START -> paint(paint(pixel, WHITE, inside), team, coverage(distance + 0.2f * radius));
        };
    }

    private static float coverage(float distance) {
        return Math.min(Math.max(0.5f - distance, 0), 1);
    }

    private static int paint(int below, int rgb, float opacity) {
        return SpriteImage.over(ink(rgb, opacity), below);
    }

    private static int ink(int rgb, float opacity) {
        int alpha = Math.round(opacity * 0xFF);
        return alpha << 24 | TeamColors.dimmed(rgb, alpha + (alpha >> 7));
    }
}

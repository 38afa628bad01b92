package io.stormbridge.render.internal.paint;

import io.stormbridge.bindings.internal.codec.JpegEncoder;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;

/** The size of a picture in pixels. */
public record PixelSize(int width, int height) {
    /** The full size of the largest map that the game plays, 256 x 256 tiles. */
    public static final int DEFAULT_MAX_PIXELS = 8192 * 8192;

    /** Returns a map's size at 32 pixels a tile. */
    public static PixelSize full(Chk map) {
        return new PixelSize(Chk.TILE_PIXELS * map.width(), Chk.TILE_PIXELS * map.height());
    }

    /** Returns the long side of a map at full size. */
    public static int fullSide(Chk map) {
        return Chk.TILE_PIXELS * Math.max(map.width(), map.height());
    }

    /** Keeps the map's proportions, rounding down to no less than a pixel, and never enlarges it. */
    public static PixelSize withLongSide(Chk map, int longSide) {
        int side = Math.max(Math.min(longSide, fullSide(map)), 1);
        return full(map).inside(new PixelSize(side, side));
    }

    /** Returns the largest size of these proportions that the box holds. */
    public PixelSize inside(PixelSize box) {
        return isWiderThan(box)
                ? new PixelSize(box.width, side((long) box.width * height / width))
                : new PixelSize(side((long) box.height * width / height), box.height);
    }

    /** Returns the smallest size of these proportions that holds the box. */
    public PixelSize outside(PixelSize box) {
        return isWiderThan(box)
                ? new PixelSize(side(((long) box.height * width + height - 1) / height), box.height)
                : new PixelSize(box.width, side(((long) box.width * height + width - 1) / width));
    }

    public long pixels() {
        return (long) width * height;
    }

    /** Fails if a picture of this size would be too large. */
    public void check(int maxPixels) throws BroodWarException {
        boolean tooMany = pixels() > maxPixels;
        if (tooMany || Math.max(width, height) > JpegEncoder.MAX_SIDE) {
            String limit = tooMany ? maxPixels + " pixels (maxPixels)" : JpegEncoder.MAX_SIDE + " pixels a side";
            String detail = "a picture of " + width + " x " + height + " passes the limit of " + limit
                    + "; ask for a smaller one";
            throw new BroodWarException(BroodWarException.Reason.LIMIT_EXCEEDED, "picture", detail);
        }
    }

    private boolean isWiderThan(PixelSize other) {
        return (long) width * other.height > (long) other.width * height;
    }

    private static int side(long pixels) {
        return (int) Math.min(Math.max(pixels, 1), Integer.MAX_VALUE);
    }
}

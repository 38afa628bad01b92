package io.stormbridge.bindings.internal.codec;

/** Encodes pictures as baseline JFIF with 4:2:0 chroma. Safe for many threads. */
public abstract class JpegEncoder {
    /** The longest side that libjpeg accepts. */
    public static final int MAX_SIDE = 65_500;

    JpegEncoder() {}

    /** Returns libjpeg-turbo where it loads, and ImageIO otherwise. */
    public static JpegEncoder best() {
        return NativeCodecs.Jpeg.BEST;
    }

    /**
     * Encodes rows of {@code 0xRRGGBB} pixels, top row first. The top byte of a pixel is ignored, and so are pixels
     * after the last row.
     *
     * @param quality 1 to 100, on libjpeg's scale
     */
    public final byte[] encode(int[] pixels, int width, int height, int quality) {
        requireSides(width, height);
        if ((long) width * height > pixels.length) {
            throw new IllegalArgumentException(pixels.length + " pixels do not fill " + width + " x " + height);
        }
        requireQuality(quality);
        return compress(pixels, width, height, quality);
    }

    /** Encodes a picture that is already in JPEG's colour space. */
    public final byte[] encode(YCbCrPlanes planes, int quality) {
        requireQuality(quality);
        return compress(planes, quality);
    }

    static void requireSides(int width, int height) {
        if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
            throw new IllegalArgumentException("a JPEG cannot be " + width + " x " + height + " pixels");
        }
    }

    private static void requireQuality(int quality) {
        if (quality < 1 || quality > 100) {
            throw new IllegalArgumentException("JPEG quality must be 1 to 100, not " + quality);
        }
    }

    abstract byte[] compress(int[] pixels, int width, int height, int quality);

    abstract byte[] compress(YCbCrPlanes planes, int quality);
}

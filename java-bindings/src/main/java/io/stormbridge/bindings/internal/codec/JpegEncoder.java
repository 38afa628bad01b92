package io.stormbridge.bindings.internal.codec;

/** Encodes pictures as baseline JFIF with 4:2:0 chroma. Safe for many threads. */
public abstract class JpegEncoder {
    /** The longest side that libjpeg accepts. */
    public static final int MAX_SIDE = 65_500;

    JpegEncoder() {}

    /** Returns libjpeg-turbo where it loads, and ImageIO otherwise. */
    public static JpegEncoder best() {
        return new ImageIoJpegEncoder();
    }

    /**
     * Encodes rows of {@code 0xRRGGBB} pixels, top row first. The top byte of a pixel is ignored, and so are pixels
     * after the last row.
     *
     * @param quality 1 to 100, on libjpeg's scale
     */
    public final byte[] encode(int[] pixels, int width, int height, int quality) {
        if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
            throw new IllegalArgumentException("a JPEG cannot be " + width + " x " + height + " pixels");
        }
        if ((long) width * height > pixels.length) {
            throw new IllegalArgumentException(pixels.length + " pixels do not fill " + width + " x " + height);
        }
        if (quality < 1 || quality > 100) {
            throw new IllegalArgumentException("JPEG quality must be 1 to 100, not " + quality);
        }
        return compress(pixels, width, height, quality);
    }

    abstract byte[] compress(int[] pixels, int width, int height, int quality);
}

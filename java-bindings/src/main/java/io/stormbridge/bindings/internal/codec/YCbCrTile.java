package io.stormbridge.bindings.internal.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A tile of 32 x 32 pixels in the form that JPEG stores: brightness (Y) for every pixel, and colour (Cb and Cr) at half
 * the width and height. A map repeats the same tiles many times, so converting each once saves work, and the result has
 * only three eighths of the bytes to copy. The conversion gives exactly the same values as libjpeg's.
 */
public final class YCbCrTile {
    public static final int SIDE = 32;
    public static final int BYTES = SIDE * SIDE * 3 / 2;

    private static final int HALF = SIDE / 2;
    private static final int CHROMA_AT = SIDE * SIDE;
    private static final int LUMA_ROUNDING = 1 << 15;
    private static final int CHROMA_ROUNDING = (128 << 16) + LUMA_ROUNDING - 1;

    /** The rows of Y, and then rows that each hold Cb and Cr side by side. */
    private final long[] words = new long[BYTES / Long.BYTES];

    /** Converts rows of {@code 0xRRGGBB} pixels, and overwrites them. */
    public YCbCrTile(int[] pixels) {
        convert(pixels);
        byte[] samples = new byte[BYTES];
        for (int i = 0; i < CHROMA_AT; i++) {
            samples[i] = (byte) (pixels[i] >>> 24);
        }
        for (int y = 0; y < HALF; y++) {
            for (int x = 0; x < HALF; x++) {
                int at = 2 * (y * SIDE + x);
                // libjpeg rounds down and up by turns.
                int sums =
                        pixels[at] + pixels[at + 1] + pixels[at + SIDE] + pixels[at + SIDE + 1] + (0x1001 << (x & 1));
                samples[CHROMA_AT + y * SIDE + x] = (byte) (sums >>> 14);
                samples[CHROMA_AT + y * SIDE + HALF + x] = (byte) (sums >>> 2);
            }
        }
        ByteBuffer.wrap(samples).order(ByteOrder.nativeOrder()).asLongBuffer().get(words);
    }

    /** Packs Y, Cb and Cr so far apart that four pixels can be added at once. The compiler vectorises this loop. */
    private static void convert(int[] pixels) {
        for (int i = 0; i < pixels.length; i++) {
            int red = pixels[i] >>> 16 & 0xFF;
            int green = pixels[i] >>> 8 & 0xFF;
            int blue = pixels[i] & 0xFF;
            int luma = (19_595 * red + 38_470 * green + 7_471 * blue + LUMA_ROUNDING) >> 16;
            int cb = (32_768 * blue - 11_059 * red - 21_709 * green + CHROMA_ROUNDING) >> 16;
            int cr = (32_768 * red - 27_439 * green - 5_329 * blue + CHROMA_ROUNDING) >> 16;
            pixels[i] = luma << 24 | cb << 12 | cr;
        }
    }

    /** Copies the square into a band of squares, which is laid out as one wide square would be. */
    void copyTo(ByteBuffer band, int stride, int column) {
        for (int y = 0; y < SIDE + HALF; y++) {
            int left = y * stride + column * (y < SIDE ? SIDE : HALF);
            int right = left + (y < SIDE ? HALF : stride / 2);
            band.putLong(left, words[4 * y]).putLong(left + Long.BYTES, words[4 * y + 1]);
            band.putLong(right, words[4 * y + 2]).putLong(right + Long.BYTES, words[4 * y + 3]);
        }
    }
}

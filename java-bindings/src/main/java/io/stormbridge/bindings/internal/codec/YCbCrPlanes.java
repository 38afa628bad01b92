package io.stormbridge.bindings.internal.codec;

import java.nio.ByteBuffer;

/**
 * A picture as JPEG stores it, so that encoding needs no colour conversion: a plane of Y, then Cb and Cr at half the
 * width and height, all full range. An odd width or height is padded to even. A direct buffer is encoded with no copy.
 *
 * @param samples the three planes from index 0, whatever the buffer's position
 */
public record YCbCrPlanes(ByteBuffer samples, int width, int height) {
    public YCbCrPlanes {
        JpegEncoder.requireSides(width, height);
        if (samples.limit() < size(width, height)) {
            throw new IllegalArgumentException(samples.limit() + " samples do not fill " + width + " x " + height);
        }
    }

    /** Returns how many bytes the three planes take. */
    public static long size(int width, int height) {
        return 6L * half(width) * half(height);
    }

    public int lumaStride() {
        return 2 * half(width);
    }

    public int chromaStride() {
        return half(width);
    }

    public int cbOffset() {
        return 4 * half(width) * half(height);
    }

    public int crOffset() {
        return 5 * half(width) * half(height);
    }

    private static int half(int side) {
        return (side + 1) / 2;
    }
}

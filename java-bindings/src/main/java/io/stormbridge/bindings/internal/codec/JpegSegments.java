package io.stormbridge.bindings.internal.codec;

import java.nio.ByteBuffer;

/**
 * Builds a JPEG from segments, which are small rectangles of the picture that were each encoded alone. A restart marker
 * follows every segment, so the bytes of a segment do not depend on its neighbours or on its place. They can be kept,
 * and used wherever the same pixels appear at the same quality. The result decodes to the same pixels as if the picture
 * had been encoded whole.
 *
 * <p>{@link JpegEncoder#segment} makes a segment, and {@link JpegEncoder#encode} takes a {@link Source} of them.
 */
public final class JpegSegments {
    /** The width of a segment, which is that of a map's tile. */
    public static final int WIDTH = 32;

    /** The height of a segment. A JPEG stores rows of this height one after another, so no segment can be higher. */
    public static final int HEIGHT = JpegStitcher.UNIT;

    public static final int MARKER_BYTES = JpegStitcher.MARKER_BYTES;

    private static final short END_OF_IMAGE = (short) 0xFFD9;

    /** A picture of whole segments, all encoded at the quality that the picture is asked for. */
    public non-sealed interface Source extends JpegEncoder.Input {
        /** Returns one row of segments, from left to right. */
        byte[][] segments(int row);
    }

    private JpegSegments() {}

    /**
     * Estimates how many bytes a segment adds to a file. They are its marker, the bits that fill its last byte, and its
     * first brightness and colours, which cannot be stored as differences from a neighbour's. Those values have more
     * digits at a higher quality. The curve is fitted to pictures of real maps.
     */
    public static double overhead(int quality) {
        return 3.1 + quality * quality / 5000.0;
    }

    /** Joins a row of segments, each followed by a restart marker, or by the end of the picture if it is the last. */
    static ByteBuffer join(byte[][] segments, int row, boolean lastRow) {
        int size = 0;
        for (byte[] segment : segments) {
            size += segment.length + MARKER_BYTES;
        }
        ByteBuffer joined = ByteBuffer.allocate(size);
        for (int column = 0; column < segments.length; column++) {
            joined.put(segments[column]).putShort(JpegStitcher.restartMarker(row * segments.length + column));
        }
        if (lastRow) {
            joined.putShort(size - MARKER_BYTES, END_OF_IMAGE);
        }
        return joined.flip();
    }
}

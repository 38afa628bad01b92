package io.stormbridge.bindings.internal.codec;

import java.nio.ByteBuffer;

/**
 * Joins the JPEGs of a picture's horizontal strips into one JPEG, without decoding them. The strips must be baseline
 * JPEGs that use the same tables.
 *
 * <p>A JPEG may contain restart markers, and each resets the decoder to the state in which it starts a picture's data.
 * So the data of each strip can be copied unchanged, with a restart marker between strips. The result decodes to the
 * same pixels as if the picture had been encoded whole.
 */
final class JpegStitcher {
    /** The side of a minimum coded unit with 4:2:0 chroma. */
    private static final int UNIT = 16;

    private static final int MARKER_BYTES = 2;
    private static final short START_OF_FRAME = (short) 0xFFC0;
    private static final short FIRST_RESTART = (short) 0xFFD0;
    private static final short START_OF_SCAN = (short) 0xFFDA;
    private static final short RESTART_INTERVAL = (short) 0xFFDD;
    private static final int RESTART_MARKERS = 8;
    private static final int INTERVAL_BYTES = 6;
    private static final int HEIGHT_IN_FRAME = 5;

    private final int height;
    private final int unitsAcross;
    private final int stripRows;
    private int strips;

    /** Starts a picture whose strips, but for the last, are so many rows high. */
    JpegStitcher(int width, int height, int stripRows) {
        this.height = height;
        this.stripRows = stripRows;
        this.unitsAcross = (width + UNIT - 1) / UNIT;
    }

    /** Returns a height of strips that can be joined: as many rows of units as these pixels fill, and at least one. */
    static int rowsWithin(int pixels, int width) {
        return UNIT * Math.max(1, pixels / (UNIT * UNIT) / ((width + UNIT - 1) / UNIT));
    }

    /** Turns the next strip's JPEG into the next piece of the whole. */
    ByteBuffer piece(byte[] strip) {
        ByteBuffer jpeg = ByteBuffer.wrap(strip);
        if (stripRows >= height) {
            return jpeg;
        }
        int number = strips++;
        if (strips * stripRows < height) {
            // In place of the marker that ends a picture.
            jpeg.putShort(strip.length - MARKER_BYTES, (short) (FIRST_RESTART + number % RESTART_MARKERS));
        }
        int scanHeader = find(START_OF_SCAN, jpeg);
        if (number > 0) {
            return jpeg.position(after(scanHeader, jpeg));
        }
        return ByteBuffer.allocate(strip.length + INTERVAL_BYTES)
                .put(strip, 0, scanHeader)
                .putShort(find(START_OF_FRAME, jpeg) + HEIGHT_IN_FRAME, (short) height)
                .putShort(RESTART_INTERVAL)
                .putShort((short) (INTERVAL_BYTES - MARKER_BYTES))
                .putShort((short) (unitsAcross * stripRows / UNIT))
                .put(jpeg.position(scanHeader))
                .flip();
    }

    private static int find(short marker, ByteBuffer jpeg) {
        int at = MARKER_BYTES;
        while (jpeg.getShort(at) != marker) {
            at = after(at, jpeg);
        }
        return at;
    }

    private static int after(int segment, ByteBuffer jpeg) {
        return segment + MARKER_BYTES + jpeg.getChar(segment + MARKER_BYTES);
    }
}

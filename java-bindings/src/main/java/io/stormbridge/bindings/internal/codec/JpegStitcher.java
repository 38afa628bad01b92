package io.stormbridge.bindings.internal.codec;

import java.nio.ByteBuffer;
import java.util.Arrays;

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
    static final int UNIT = 16;

    static final int MARKER_BYTES = 2;

    private static final short START_OF_FRAME = (short) 0xFFC0;
    private static final short FIRST_RESTART = (short) 0xFFD0;
    private static final short START_OF_SCAN = (short) 0xFFDA;
    private static final short RESTART_INTERVAL = (short) 0xFFDD;
    private static final int RESTART_MARKERS = 8;
    private static final int INTERVAL_BYTES = 6;
    private static final int HEIGHT_IN_FRAME = 5;
    private static final int WIDTH_IN_FRAME = 7;

    private final int width;
    private final int height;
    private final int stripRows;
    private int strips;

    /** Starts a picture whose strips, but for the last, are so many rows high. */
    JpegStitcher(int width, int height, int stripRows) {
        this.width = width;
        this.height = height;
        this.stripRows = stripRows;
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
            jpeg.putShort(strip.length - MARKER_BYTES, restartMarker(number));
        }
        jpeg.position(dataStart(jpeg));
        if (number > 0) {
            return jpeg;
        }
        ByteBuffer header = header(strip, width, height, (width + UNIT - 1) / UNIT * stripRows / UNIT);
        return ByteBuffer.allocate(header.remaining() + jpeg.remaining())
                .put(header)
                .put(jpeg)
                .flip();
    }

    /**
     * Returns all that comes before the data of a picture, with the tables of another JPEG.
     *
     * @param interval the number of units from one restart marker to the next
     */
    static ByteBuffer header(byte[] model, int width, int height, int interval) {
        ByteBuffer jpeg = ByteBuffer.wrap(model);
        int frame = find(START_OF_FRAME, jpeg);
        int scanHeader = find(START_OF_SCAN, jpeg);
        int end = after(scanHeader, jpeg);
        return ByteBuffer.allocate(end + INTERVAL_BYTES)
                .put(model, 0, scanHeader)
                .putShort(frame + HEIGHT_IN_FRAME, (short) height)
                .putShort(frame + WIDTH_IN_FRAME, (short) width)
                .putShort(RESTART_INTERVAL)
                .putShort((short) (INTERVAL_BYTES - MARKER_BYTES))
                .putShort((short) interval)
                .put(model, scanHeader, end - scanHeader)
                .flip();
    }

    /** Returns the data of a JPEG, without its header and the marker that ends it. */
    static byte[] data(byte[] jpeg) {
        return Arrays.copyOfRange(jpeg, dataStart(ByteBuffer.wrap(jpeg)), jpeg.length - MARKER_BYTES);
    }

    /** Returns the marker that follows an interval, given the number of intervals before that one. */
    static short restartMarker(int number) {
        return (short) (FIRST_RESTART + number % RESTART_MARKERS);
    }

    private static int dataStart(ByteBuffer jpeg) {
        return after(find(START_OF_SCAN, jpeg), jpeg);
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

package io.stormbridge.bindings.internal.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/**
 * Writes one JPEG from bands of rows, so that a large picture is never in memory. It decodes to the same pixels as one
 * that is encoded whole.
 *
 * <p>Each band is encoded as a picture of its own. All have the same tables, and a restart marker resets a decoder to
 * its state at the start of a picture, so the first one's header serves for the coded data of all.
 */
public final class JpegBands {
    private static final int BAND_PIXELS = 1 << 20;
    /** The side of the unit that JPEG codes, with 4:2:0 chroma. */
    private static final int UNIT = 16;

    private static final int MARKER_BYTES = 2;
    private static final char START_OF_FRAME = 0xFFC0;
    private static final int HEIGHT_IN_FRAME = 5;
    private static final char FIRST_RESTART = 0xFFD0;
    private static final int RESTART_MARKERS = 8;
    private static final char START_OF_SCAN = 0xFFDA;
    private static final char RESTART_INTERVAL = 0xFFDD;
    private static final char RESTART_INTERVAL_LENGTH = 4;

    private final JpegEncoder encoder;
    private final int width;
    private final int height;
    private final int quality;
    private final int unitsAcross;
    private final int rows;
    private int written;

    /** Starts a picture; the arguments are those of {@link JpegEncoder#encode(int[], int, int, int)}. */
    public JpegBands(JpegEncoder encoder, int width, int height, int quality) {
        this.encoder = encoder;
        this.width = width;
        this.height = height;
        this.quality = quality;
        this.unitsAcross = (width + UNIT - 1) / UNIT;
        this.rows = UNIT * Math.max(BAND_PIXELS / (UNIT * UNIT) / unitsAcross, 1);
    }

    /** Returns how many rows each band but the last has. */
    public int rows() {
        return rows;
    }

    /** Writes the next band. The last one ends the file. */
    public void write(int[] pixels, OutputStream out) throws IOException {
        JpegEncoder.requireSides(width, height);
        int left = height - written * rows;
        ByteBuffer band = ByteBuffer.wrap(encoder.encode(pixels, width, Math.min(rows, left), quality));
        int start = 0;
        if (written > 0) {
            start = end(band, find(band, START_OF_SCAN));
        } else if (left > rows) {
            start = find(band, START_OF_SCAN);
            band.putChar(find(band, START_OF_FRAME) + HEIGHT_IN_FRAME, (char) height);
            out.write(band.array(), 0, start);
            out.write(ByteBuffer.allocate(MARKER_BYTES + RESTART_INTERVAL_LENGTH)
                    .putChar(RESTART_INTERVAL)
                    .putChar(RESTART_INTERVAL_LENGTH)
                    .putChar((char) (unitsAcross * (rows / UNIT)))
                    .array());
        }
        if (left > rows) {
            // In place of the marker that ends a picture.
            band.putChar(band.limit() - MARKER_BYTES, (char) (FIRST_RESTART + written % RESTART_MARKERS));
        }
        out.write(band.array(), start, band.limit() - start);
        written++;
    }

    private static int find(ByteBuffer jpeg, char marker) {
        int segment = MARKER_BYTES;
        while (jpeg.getChar(segment) != marker) {
            segment = end(jpeg, segment);
        }
        return segment;
    }

    private static int end(ByteBuffer jpeg, int segment) {
        return segment + MARKER_BYTES + jpeg.getChar(segment + MARKER_BYTES);
    }
}

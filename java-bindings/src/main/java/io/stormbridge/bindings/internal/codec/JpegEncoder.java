package io.stormbridge.bindings.internal.codec;

import io.stormbridge.internal.Cancellation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Encodes pictures as baseline JPEG with 4:2:0 chroma, which stores colour at half the width and height. It encodes one
 * horizontal strip at a time and joins the strips with {@link JpegStitcher}, so a large picture never has to be in
 * memory as a whole. Many threads may share an instance.
 */
public abstract class JpegEncoder {
    /** The longest side that libjpeg accepts. */
    public static final int MAX_SIDE = 65_500;

    /** A picture that is made while it is encoded, either from pixels or from bytes that were encoded earlier. */
    public sealed interface Input permits Strips, JpegSegments.Source {}

    /** A picture that is made a few rows at a time, from the top down. */
    public non-sealed interface Strips extends Input {
        /** Puts whole rows at the start of an array. */
        void read(int top, int rows, int[] into);
    }

    /** A picture of whole squares, which can also be read as those. libjpeg-turbo encodes them faster. */
    public interface Mosaic extends Strips {
        YCbCrTile[] squares(int row);
    }

    private interface Sink<E extends Exception> {
        void take(ByteBuffer piece) throws E;
    }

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
        Strips strips = (top, rows, into) -> System.arraycopy(pixels, top * width, into, 0, rows * width);
        return encode(strips, width, height, quality);
    }

    /** Encodes a picture as it is made. */
    public final byte[] encode(Input picture, int width, int height, int quality) {
        List<ByteBuffer> pieces = new ArrayList<>();
        stitch(picture, width, height, quality, pieces::add);
        int size = 0;
        for (ByteBuffer piece : pieces) {
            size = Math.addExact(size, piece.remaining());
        }
        ByteBuffer jpeg = ByteBuffer.allocate(size);
        pieces.forEach(jpeg::put);
        return jpeg.array();
    }

    /** Encodes a picture as it is made, and keeps none of the JPEG either. */
    public final void write(Input picture, int width, int height, int quality, OutputStream out) throws IOException {
        stitch(
                picture,
                width,
                height,
                quality,
                piece -> out.write(piece.array(), piece.arrayOffset() + piece.position(), piece.remaining()));
    }

    /** Tells whether this encoder makes {@linkplain JpegSegments segments} quickly, and in a form that can be joined. */
    public boolean makesSegments() {
        return false;
    }

    /** Encodes the pixels of one {@linkplain JpegSegments segment}. */
    public final byte[] segment(int[] pixels, int quality) {
        requireQuality(quality);
        if (pixels.length != JpegSegments.WIDTH * JpegSegments.HEIGHT) {
            throw new IllegalArgumentException(pixels.length + " pixels are not one segment");
        }
        return JpegStitcher.data(compress(pixels, JpegSegments.WIDTH, JpegSegments.HEIGHT, quality));
    }

    private <E extends Exception> void stitch(Input picture, int width, int height, int quality, Sink<E> sink)
            throws E {
        requireSides(width, height);
        requireQuality(quality);
        if (picture instanceof JpegSegments.Source segments) {
            joinSegments(segments, width, height, quality, sink);
        } else {
            joinStrips((Strips) picture, width, height, quality, sink);
        }
    }

    private <E extends Exception> void joinSegments(
            JpegSegments.Source picture, int width, int height, int quality, Sink<E> sink) throws E {
        // Any JPEG of this quality has the right tables.
        byte[] model = compress(new int[1], 1, 1, quality);
        sink.take(JpegStitcher.header(model, width, height, JpegSegments.WIDTH / JpegStitcher.UNIT));
        int rows = height / JpegSegments.HEIGHT;
        for (int row = 0; row < rows; row++) {
            Cancellation.check();
            sink.take(JpegSegments.join(picture.segments(row), row, row == rows - 1));
        }
    }

    private <E extends Exception> void joinStrips(Strips picture, int width, int height, int quality, Sink<E> sink)
            throws E {
        if (picture instanceof Mosaic mosaic && this instanceof TurboJpegEncoder turbo && turbo.takesSquares()) {
            JpegStitcher jpeg = new JpegStitcher(width, height, YCbCrTile.SIDE);
            for (int row = 0; row < height / YCbCrTile.SIDE; row++) {
                Cancellation.check();
                sink.take(jpeg.piece(turbo.compress(mosaic.squares(row), quality)));
            }
            return;
        }
        int stripRows = Math.min(JpegStitcher.rowsWithin(stripPixels(), width), height);
        JpegStitcher jpeg = new JpegStitcher(width, height, stripRows);
        int[] strip = new int[Math.multiplyExact(width, stripRows)];
        for (int top = 0; top < height; top += stripRows) {
            Cancellation.check();
            int rows = Math.min(stripRows, height - top);
            picture.read(top, rows, strip);
            sink.take(jpeg.piece(compress(strip, width, rows, quality)));
        }
    }

    private static void requireSides(int width, int height) {
        if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
            throw new IllegalArgumentException("a JPEG cannot be " + width + " x " + height + " pixels");
        }
    }

    private static void requireQuality(int quality) {
        if (quality < 1 || quality > 100) {
            throw new IllegalArgumentException("JPEG quality must be 1 to 100, not " + quality);
        }
    }

    /** Returns the size of strip that suits this encoder. */
    abstract int stripPixels();

    abstract byte[] compress(int[] pixels, int width, int height, int quality);
}

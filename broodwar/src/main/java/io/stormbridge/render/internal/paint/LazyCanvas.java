package io.stormbridge.render.internal.paint;

import io.stormbridge.bindings.internal.codec.JpegEncoder;
import io.stormbridge.bindings.internal.codec.YCbCrTile;
import io.stormbridge.internal.Cancellation;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A picture that is being drawn, with any warnings about missing graphics. Until its pixels are asked for, it is kept
 * as a source of background rows and a list of items to paint over them. A JPEG can therefore be painted and encoded
 * one small strip at a time, without the whole picture in memory.
 */
public final class LazyCanvas {
    private static final long SPARE_BYTES = 16 << 20;

    public final int width;
    public final int height;
    public final List<String> warnings = new ArrayList<>();

    private final Supplier<Resampler.Rows> background;
    private final @Nullable EncodedTileCache encodedTiles;
    private final List<CanvasItem> waiting = new ArrayList<>();
    private final Set<SpriteImage> heldStamps = new HashSet<>();
    private long heldBytes;
    private int @Nullable [] pixels;

    /** Makes a canvas whose background is read anew for each pass. */
    LazyCanvas(PixelSize size, Supplier<Resampler.Rows> background) {
        this(size, background, null);
    }

    /** Makes a canvas that may also use and fill a cache of encoded tiles, if its background is full-size terrain. */
    LazyCanvas(PixelSize size, Supplier<Resampler.Rows> background, @Nullable EncodedTileCache encodedTiles) {
        this.encodedTiles = encodedTiles;
        this.width = size.width();
        this.height = size.height();
        this.background = background;
    }

    /** Returns the rows of 0xRRGGBB pixels. From now on they are the picture, and can be changed. */
    public synchronized int[] pixels() {
        if (pixels == null) {
            int[] whole = new int[width * height];
            strips(background.get()).read(0, height, whole);
            pixels = whole;
            waiting.clear();
            heldStamps.clear();
        }
        return pixels;
    }

    /** Encodes the picture, with a quality on libjpeg's scale. */
    public synchronized byte[] toJpeg(int quality) {
        return JpegEncoder.best().encode(jpegInput(quality), width, height, quality);
    }

    /** Does the same without holding the JPEG in memory. */
    public synchronized void writeJpeg(OutputStream out, int quality) throws IOException {
        JpegEncoder.best().write(jpegInput(quality), width, height, quality, out);
    }

    /** Chooses the fastest form in which the encoder can take this picture. */
    private JpegEncoder.Input jpegInput(int quality) {
        int[] whole = pixels;
        if (whole != null) {
            return strips(whole);
        }
        Resampler.Rows source = background.get();
        if (!(source instanceof TileRows tiles) || tiles.sheet.side != YCbCrTile.SIDE) {
            return strips(source);
        }
        if (encodedTiles != null && encodedTiles.isOn()) {
            SegmentedPicture segmented = new SegmentedPicture(tiles, waiting, encodedTiles, quality);
            if (segmented.isWorthwhile()) {
                return segmented;
            }
        }
        return new TileMosaic(tiles, waiting, strips(source));
    }

    private JpegEncoder.Strips strips(int[] whole) {
        return (top, rows, strip) -> System.arraycopy(whole, top * width, strip, 0, rows * width);
    }

    private JpegEncoder.Strips strips(Resampler.Rows source) {
        return (top, rows, strip) -> {
            for (int y = 0; y < rows; y++) {
                Cancellation.check();
                source.read(top + y, strip, y * width);
            }
            for (CanvasItem overlay : waiting) {
                if (overlay.touches(top, rows)) {
                    Cancellation.check();
                    overlay.paintOn(strip, width, rows, 0, top);
                }
            }
        };
    }

    /** Lays a stamp with its anchor at this pixel. */
    synchronized void stamp(SpriteImage stamp, int x, int y) {
        lay(new CanvasItem(x + stamp.left, y + stamp.top, stamp.width, stamp.height, stamp.serial, stamp::draw));
        if (pixels == null && heldStamps.add(stamp)) {
            heldBytes += stamp.bytes();
            // Waiting stamps outlive their cache. Once they take a byte for each pixel, they are painted and let go.
            if (heldBytes > Math.max(SPARE_BYTES, (long) width * height)) {
                pixels();
            }
        }
    }

    /** Fills the part of a rectangle that lies on the canvas. */
    public void fill(int left, int top, int across, int down, int rgb) {
        CanvasItem.Paint flat = (target, columns, rows, x, y) -> {
            int from = Math.max(x, 0);
            int to = Math.min(x + across, columns);
            for (int row = Math.max(y, 0); from < to && row < Math.min(y + down, rows); row++) {
                Arrays.fill(target, row * columns + from, row * columns + to, rgb);
            }
        };
        lay(new CanvasItem(left, top, across, down, rgb, flat));
    }

    synchronized void lay(CanvasItem overlay) {
        if (pixels == null) {
            waiting.add(overlay);
        } else {
            overlay.paintOn(pixels, width, height, 0, 0);
        }
    }

    /** Cuts the edges off, or adds black ones, to reach a size. */
    public LazyCanvas centredIn(PixelSize size) {
        if (has(size)) {
            return this;
        }
        LazyCanvas framed = successor(size, () -> (y, into, offset) -> {});
        int[] source = pixels();
        int[] target = framed.pixels();
        int columns = Math.min(width, framed.width);
        int rows = Math.min(height, framed.height);
        int from = (height - rows) / 2 * width + (width - columns) / 2;
        int to = (framed.height - rows) / 2 * framed.width + (framed.width - columns) / 2;
        for (int y = 0; y < rows; y++) {
            System.arraycopy(source, from + y * width, target, to + y * framed.width, columns);
        }
        return framed;
    }

    /** Stretches or shrinks the picture to a size. */
    public LazyCanvas scaledTo(PixelSize size) {
        if (has(size)) {
            return this;
        }
        int[] source = pixels();
        Resampler.Rows rows = (y, into, offset) -> System.arraycopy(source, y * width, into, offset, width);
        return successor(size, () -> Resampler.scaled(rows, new PixelSize(width, height), size));
    }

    private boolean has(PixelSize size) {
        return size.width() == width && size.height() == height;
    }

    private LazyCanvas successor(PixelSize size, Supplier<Resampler.Rows> rows) {
        LazyCanvas next = new LazyCanvas(size, rows);
        next.warnings.addAll(warnings);
        return next;
    }
}

package io.stormbridge.render.internal.paint;

import static io.stormbridge.bindings.internal.codec.JpegSegments.HEIGHT;
import static io.stormbridge.bindings.internal.codec.JpegSegments.WIDTH;

import io.stormbridge.bindings.internal.codec.JpegEncoder;
import io.stormbridge.bindings.internal.codec.JpegSegments;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * Gives a full-size picture to the JPEG encoder as half tiles that are already encoded, from an {@link
 * EncodedTileCache}. That is by far the fastest way, but it does not suit every picture; see {@link #isWorthwhile}.
 */
final class SegmentedPicture implements JpegSegments.Source {
    /** The share by which the restart markers may enlarge a file, with a margin below 8% for the estimate's error. */
    private static final double MOST_GROWTH = 0.07;

    /** Encoding a segment alone takes about this many times as long as encoding it within a strip. */
    private static final int COST_ALONE = 4;

    /** The size of the file is estimated from about this many segments. */
    private static final int SAMPLES = 500;

    /** Steps of this share of a whole turn, the golden ratio, spread samples evenly and follow no pattern of a map. */
    private static final double SAMPLE_STEP = 0.6180339887;

    private final TileRows terrain;
    private final List<CanvasItem> items;
    private final EncodedTileCache cache;
    private final int quality;
    private final int columns;
    private final int rows;

    SegmentedPicture(TileRows terrain, List<CanvasItem> items, EncodedTileCache cache, int quality) {
        this.terrain = terrain;
        this.items = items;
        this.cache = cache;
        this.quality = quality;
        this.columns = terrain.columns();
        this.rows = 2 * terrain.rows();
    }

    /**
     * Tells whether segments are the better way to encode this picture. They are not if objects cover much of the map,
     * because few of those segments repeat. Nor are they if the picture packs so well that the restart markers would be
     * a large part of the file. The answer does not depend on what is cached, so a picture always gets the same bytes.
     */
    boolean isWorthwhile() {
        if (!JpegEncoder.best().makesSegments() || coveredSegments() * COST_ALONE > columns * rows) {
            return false;
        }
        double overhead = JpegSegments.overhead(quality);
        return overhead <= MOST_GROWTH * (meanSegmentBytes() - overhead);
    }

    private int coveredSegments() {
        BitSet covered = new BitSet(columns * rows);
        for (CanvasItem item : items) {
            int first = firstColumn(item);
            int end = endColumn(item);
            for (int row = Math.max(item.top(), 0) / HEIGHT;
                    first < end && row < rows && item.touches(row * HEIGHT, HEIGHT);
                    row++) {
                covered.set(row * columns + first, row * columns + end);
            }
        }
        return covered.cardinality();
    }

    /** Estimates the mean size of a segment with its marker, from the terrain alone. */
    private double meanSegmentBytes() {
        long bytes = 0;
        for (int i = 0; i < SAMPLES; i++) {
            int column = (int) (i * SAMPLE_STEP % 1 * columns);
            bytes += cache.segment(terrain, column, i * rows / SAMPLES, List.of(), quality).length;
        }
        return (double) bytes / SAMPLES + JpegSegments.MARKER_BYTES;
    }

    @Override
    public byte[][] segments(int row) {
        List<List<CanvasItem>> itemsByColumn = itemsOn(row);
        byte[][] segments = new byte[columns][];
        for (int column = 0; column < columns; column++) {
            segments[column] = cache.segment(terrain, column, row, itemsByColumn.get(column), quality);
        }
        return segments;
    }

    private List<List<CanvasItem>> itemsOn(int row) {
        List<List<CanvasItem>> byColumn = new ArrayList<>(Collections.nCopies(columns, List.of()));
        for (CanvasItem item : items) {
            if (item.touches(row * HEIGHT, HEIGHT)) {
                for (int column = firstColumn(item); column < endColumn(item); column++) {
                    if (byColumn.get(column).isEmpty()) {
                        byColumn.set(column, new ArrayList<>());
                    }
                    byColumn.get(column).add(item);
                }
            }
        }
        return byColumn;
    }

    private static int firstColumn(CanvasItem item) {
        return Math.max(item.left(), 0) / WIDTH;
    }

    private int endColumn(CanvasItem item) {
        return Math.min((item.left() + item.width() + WIDTH - 1) / WIDTH, columns);
    }
}

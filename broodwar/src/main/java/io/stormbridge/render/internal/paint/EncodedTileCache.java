package io.stormbridge.render.internal.paint;

import io.stormbridge.bindings.internal.codec.JpegEncoder;
import io.stormbridge.bindings.internal.codec.JpegSegments;
import io.stormbridge.internal.Cancellation;
import io.stormbridge.replay.MapCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Keeps the JPEG bytes of the full-size tiles of one set of game data. A JPEG stores a picture in rows that are 16
 * pixels high, so the upper and the lower half of a tile are each a {@linkplain JpegSegments segment} of their own. A
 * half with objects on it is kept too, under a key that names each object and its place. Safe for many threads.
 *
 * <p>The budget is a quarter of the size that the user gives the {@link MapCache}, so one setting sizes both caches.
 */
final class EncodedTileCache {
    private static final int SHARE_OF_SETTING = 4;

    /** A smaller cache could not hold the tiles of one map, and would make pictures slower than no cache does. */
    private static final long LEAST_BUDGET = 4 << 20;

    /** Roughly what the key, the map's node and the array's header take for each entry. */
    private static final int ENTRY_OVERHEAD = 112;

    private static final int OVERLAY_OVERHEAD = 48;

    /** An item on a half tile, with its corner relative to the corner of that half. */
    private record Overlay(long appearance, int x, int y, int width, int height) {}

    /** Everything that the bytes depend on. {@code half} is 0 for the upper half and 1 for the lower. */
    private record Key(int tileset, int quality, int tile, int half, List<Overlay> overlays) {
        /** Gives each bare half its own number, where a record's usual hash would make many collide. */
        @Override
        public int hashCode() {
            return (quality << 20 | tileset << 17 | tile << 1 | half) + 0x9E3779B9 * overlays.hashCode();
        }
    }

    private final BoundedCache<Key, byte[]> segments = new BoundedCache<>(EncodedTileCache::budget);

    private static long budget() {
        long share = MapCache.maxBytes() / SHARE_OF_SETTING;
        return share < LEAST_BUDGET ? 0 : share;
    }

    /** Tells whether the cache is on, and empties it if it has been turned off. */
    boolean isOn() {
        segments.charge(0);
        return budget() > 0;
    }

    /**
     * Returns the bytes of one half of a tile, which the caller must not change.
     *
     * @param row counts halves from the top of the map
     * @param items what lies on this half, in the order of painting
     */
    byte[] segment(TileRows terrain, int column, int row, List<CanvasItem> items, int quality) {
        int left = column * JpegSegments.WIDTH;
        int top = row * JpegSegments.HEIGHT;
        int tile = terrain.id(column, row / 2);
        Key key = new Key(terrain.sheet.tileset(), quality, tile, row % 2, overlays(items, left, top));
        byte[] segment = segments.get(key);
        if (segment == null) {
            int size = JpegSegments.WIDTH * JpegSegments.HEIGHT;
            int[] pixels = Arrays.copyOfRange(terrain.sheet.draw(tile), key.half * size, (key.half + 1) * size);
            for (CanvasItem item : items) {
                Cancellation.check();
                item.paintOn(pixels, JpegSegments.WIDTH, JpegSegments.HEIGHT, left, top);
            }
            segment = JpegEncoder.best().segment(pixels, quality);
            segments.put(key, segment, ENTRY_OVERHEAD + (long) OVERLAY_OVERHEAD * items.size() + segment.length);
        }
        return segment;
    }

    private static List<Overlay> overlays(List<CanvasItem> items, int left, int top) {
        if (items.isEmpty()) {
            return List.of();
        }
        List<Overlay> overlays = new ArrayList<>(items.size());
        for (CanvasItem item : items) {
            overlays.add(
                    new Overlay(item.appearance(), item.left() - left, item.top() - top, item.width(), item.height()));
        }
        return overlays;
    }
}

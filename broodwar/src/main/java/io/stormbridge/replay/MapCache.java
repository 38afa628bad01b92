package io.stormbridge.replay;

import io.stormbridge.replay.internal.cache.MapStore;

/**
 * Controls the cache of maps that all replays in this process share. A collection of replays has few distinct maps, so
 * a map is unpacked, hashed and examined once, and reused for each replay that holds the very same packed bytes. The
 * cache changes only the speed: results, limits and errors are the same without it.
 *
 * <p>Its size is 32 MiB, or an eighth of the heap if that is less. The system property {@code stormbridge.map.cache} or
 * the environment variable {@code STORMBRIDGE_MAP_CACHE} sets another size, such as {@code 128M}, or {@code off}. Any
 * thread may call these methods at any time.
 *
 * <p>The size also decides how many encoded JPEG tiles each {@code MapRenderer} keeps, in memory of its own. That
 * changes the bytes of a full-size JPEG, but never its pixels.
 */
public final class MapCache {
    /**
     * What the cache holds, and how well it has worked since the process started.
     *
     * @param maps how many maps it holds
     * @param bytes about how much memory those maps take
     * @param hits how many replays found their map in the cache
     * @param misses how many replays did not
     */
    public record Usage(int maps, long bytes, long hits, long misses) {}

    private MapCache() {}

    /** Returns the size of the cache in bytes, which is 0 if it is off. */
    public static long maxBytes() {
        return MapStore.SHARED.maxBytes();
    }

    /**
     * Sets the size of the cache in bytes, and drops maps until the rest fit. A size of 0 turns the cache off. A map
     * that would take more than half of the size is not kept.
     */
    public static void setMaxBytes(long maxBytes) {
        if (maxBytes < 0) {
            throw new IllegalArgumentException("the size of the map cache cannot be negative");
        }
        MapStore.SHARED.setMaxBytes(maxBytes);
    }

    /** Drops all maps. Replays that are already open keep theirs. */
    public static void clear() {
        MapStore.SHARED.clear();
    }

    /** Returns the figures that help to choose a size. */
    public static Usage usage() {
        return MapStore.SHARED.usage();
    }
}

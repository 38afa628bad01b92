package io.stormbridge.server.http;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps encoded pictures up to a total size in bytes, and drops the least recently used first. */
final class PictureCache {
    /** A key, a map's node and an array's header, so that tiny pictures are bounded too. */
    private static final int ENTRY_BYTES = 200;

    private final Map<String, byte[]> pictures = new LinkedHashMap<>(16, 0.75f, true);
    private final long capacity;
    private long bytes;

    PictureCache(long capacity) {
        this.capacity = capacity;
    }

    synchronized byte @Nullable [] get(String key) {
        return pictures.get(key);
    }

    synchronized void put(String key, byte[] picture) {
        if (picture.length > capacity / 4 || pictures.putIfAbsent(key, picture) != null) {
            return;
        }
        bytes += picture.length + ENTRY_BYTES;
        Iterator<byte[]> oldestFirst = pictures.values().iterator();
        while (bytes > capacity) {
            bytes -= oldestFirst.next().length + ENTRY_BYTES;
            oldestFirst.remove();
        }
    }

    synchronized long bytes() {
        return bytes;
    }
}

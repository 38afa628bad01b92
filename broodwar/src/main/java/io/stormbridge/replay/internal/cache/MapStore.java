package io.stormbridge.replay.internal.cache;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.internal.derived.DerivedValueTable;
import io.stormbridge.replay.MapCache;
import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Holds unpacked maps up to a number of bytes, and drops the map that has gone unused for longest to make room. A map
 * counts with its packed bytes, its unpacked bytes and the values derived from it. Failures are never stored.
 *
 * <p>The garbage collector may drop all the maps at once, and does so before it lets a program run out of memory. Safe
 * to share between threads: no lock is held while a map is unpacked, so threads that race may each unpack it.
 */
public final class MapStore {
    /** The store that all replays use. */
    public static final MapStore SHARED = new MapStore(MapCacheSetting.bytesOrDefault());

    /** The memory of an entry's own objects. It keeps a flood of tiny maps within the size too. */
    private static final int BYTES_PER_ENTRY = 1024;

    private SoftReference<Contents> contents = new SoftReference<>(null);
    private long maxBytes;
    private long hits;
    private long misses;

    /** Unpacks the map that lies in a range of bytes, and verifies its checksum. */
    public interface Unpacker {
        byte[] unpack(byte[] packed, int start, int end) throws BroodWarException;
    }

    private static final class Contents {
        /** In order of use, the most recent last. */
        final Map<PackedMap, StoredMap> maps = new LinkedHashMap<>(16, 0.75f, true);

        long bytes;
    }

    private static final class StoredMap {
        final UnpackedMap map;
        long bytes;

        StoredMap(UnpackedMap map) {
            this.map = map;
        }
    }

    MapStore(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** Returns the stored map for these packed bytes, or else unpacks them. The caller has checked its size limit. */
    public UnpackedMap get(PackedMap packed, Unpacker unpacker) throws BroodWarException {
        UnpackedMap known = find(packed);
        if (known != null) {
            return known;
        }
        long bytes = BYTES_PER_ENTRY + packed.totalBytes();
        if (!admits(bytes)) {
            return new UnpackedMap(packed.unpackWith(unpacker), new DerivedValueTable());
        }
        // The copy is what gets unpacked, so a caller who changes its array cannot pair a key with another map.
        PackedMap key = packed.copy();
        return add(key, key.unpackWith(unpacker), bytes);
    }

    public synchronized long maxBytes() {
        return maxBytes;
    }

    public synchronized void setMaxBytes(long maxBytes) {
        this.maxBytes = maxBytes;
        trim(contents());
    }

    public synchronized void clear() {
        contents.clear();
    }

    public synchronized MapCache.Usage usage() {
        Contents held = contents();
        return new MapCache.Usage(held.maps.size(), held.bytes, hits, misses);
    }

    private synchronized @Nullable UnpackedMap find(PackedMap packed) {
        StoredMap stored = contents().maps.get(packed);
        if (stored == null) {
            misses++;
            return null;
        }
        hits++;
        return stored.map;
    }

    /** One huge map must not push out all the others. */
    private synchronized boolean admits(long bytes) {
        return bytes <= maxBytes / 2;
    }

    private synchronized UnpackedMap add(PackedMap key, byte[] unpacked, long bytes) {
        Contents held = contents();
        StoredMap stored = held.maps.get(key);
        if (stored == null) {
            stored = new StoredMap(new UnpackedMap(unpacked, new DerivedValueTable(more -> grow(key, unpacked, more))));
            held.maps.put(key, stored);
            grow(key, unpacked, bytes);
        }
        return stored.map;
    }

    /** Counts more bytes for a map. A replay can outlive its map's entry, and then there is nothing to count. */
    private synchronized void grow(PackedMap key, byte[] unpacked, long bytes) {
        Contents held = contents();
        StoredMap stored = held.maps.get(key);
        if (stored == null || !stored.map.wraps(unpacked)) {
            return;
        }
        stored.bytes += bytes;
        held.bytes += bytes;
        if (!admits(stored.bytes)) {
            held.maps.remove(key);
            held.bytes -= stored.bytes;
        }
        trim(held);
    }

    private void trim(Contents held) {
        for (Iterator<StoredMap> oldestFirst = held.maps.values().iterator(); held.bytes > maxBytes; ) {
            held.bytes -= oldestFirst.next().bytes;
            oldestFirst.remove();
        }
    }

    private Contents contents() {
        Contents held = contents.get();
        if (held == null) {
            held = new Contents();
            contents = new SoftReference<>(held);
        }
        return held;
    }
}

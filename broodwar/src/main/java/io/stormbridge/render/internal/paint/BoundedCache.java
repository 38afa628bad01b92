package io.stormbridge.render.internal.paint;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A cache that empties itself when its entries exceed a budget of bytes. Entries are cheap to make again, so it does
 * not track which were used last, and a hit costs only a look-up.
 */
final class BoundedCache<K, V> {
    private final Map<K, V> entries = new ConcurrentHashMap<>();
    private final AtomicLong bytes = new AtomicLong();
    private final LongSupplier budget;

    BoundedCache(long budget) {
        this(() -> budget);
    }

    /** Makes a cache whose budget can change. */
    BoundedCache(LongSupplier budget) {
        this.budget = budget;
    }

    @Nullable
    V get(K key) {
        return entries.get(key);
    }

    void put(K key, V value, long size) {
        charge(size);
        entries.put(key, value);
    }

    /** Counts memory that an entry has taken on since it was put. */
    void charge(long size) {
        if (bytes.addAndGet(size) > budget.getAsLong()) {
            bytes.set(size);
            entries.clear();
        }
    }
}

package io.stormbridge.chk.internal.derived;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Holds each {@link DerivedValue} that has been computed for one scenario. Safe to share between threads. */
public final class DerivedValueTable {
    /** The memory of a key, its place in the table, and the headers of a small value's objects. */
    private static final int BYTES_PER_VALUE = 256;

    private final Map<Object, Object> values = new ConcurrentHashMap<>();
    private final LongConsumer onGrowth;

    /** Makes a table for a scenario that is in no cache. */
    public DerivedValueTable() {
        this(bytes -> {});
    }

    /** @param onGrowth is told how many bytes each new value takes */
    public DerivedValueTable(LongConsumer onGrowth) {
        this.onGrowth = onGrowth;
    }

    @Nullable
    Object get(Object key) {
        return values.get(key);
    }

    void add(Object key, Object value, long bytes) {
        if (values.putIfAbsent(key, value) == null) {
            onGrowth.accept(BYTES_PER_VALUE + bytes);
        }
    }
}

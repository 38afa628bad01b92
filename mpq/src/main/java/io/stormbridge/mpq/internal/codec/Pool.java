package io.stormbridge.mpq.internal.codec;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A few spare objects that threads share without a lock. */
final class Pool<T> {
    private final AtomicReferenceArray<@Nullable T> spares =
            new AtomicReferenceArray<>(2 * Runtime.getRuntime().availableProcessors());

    @Nullable
    T take() {
        for (int i = 0; i < spares.length(); i++) {
            T spare = spares.get(i);
            if (spare != null && spares.compareAndSet(i, spare, null)) {
                return spare;
            }
        }
        return null;
    }

    /** Keeps the object, unless the pool is full. */
    boolean offer(T spare) {
        for (int i = 0; i < spares.length(); i++) {
            if (spares.compareAndSet(i, null, spare)) {
                return true;
            }
        }
        return false;
    }
}

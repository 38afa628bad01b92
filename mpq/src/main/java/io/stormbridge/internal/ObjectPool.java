package io.stormbridge.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Keeps a few objects that are costly to create, such as decoders, so that any thread can reuse them. It needs no lock.
 * Unlike a {@link ThreadLocal} it does not grow with the number of threads, so it suits virtual threads too. An object
 * that is given back to a full pool is freed at once.
 */
public final class ObjectPool<T> {
    /** Slots lie a cache line apart, so that threads do not slow each other down. */
    private static final int STRIDE = 16;

    private final int capacity = 2 * Runtime.getRuntime().availableProcessors();
    private final AtomicReferenceArray<T> idle = new AtomicReferenceArray<>(capacity * STRIDE);
    private final Supplier<T> create;
    private final Consumer<T> free;

    /** Makes a pool of objects that the garbage collector frees. */
    public ObjectPool(Supplier<T> create) {
        this(create, surplus -> {});
    }

    public ObjectPool(Supplier<T> create, Consumer<T> free) {
        this.create = create;
        this.free = free;
    }

    public T take() {
        int home = home();
        for (int i = 0; i < capacity; i++) {
            int slot = (home + i) % capacity * STRIDE;
            T found = idle.get(slot);
            if (found != null && idle.compareAndSet(slot, found, null)) {
                return found;
            }
        }
        return create.get();
    }

    public void give(T used) {
        int home = home();
        for (int i = 0; i < capacity; i++) {
            if (idle.compareAndSet((home + i) % capacity * STRIDE, null, used)) {
                return;
            }
        }
        free.accept(used);
    }

    private int home() {
        return Math.floorMod(System.identityHashCode(Thread.currentThread()), capacity);
    }
}

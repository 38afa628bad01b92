package io.stormbridge.repasm;

import io.stormbridge.repasm.internal.picture.PainterCache;

/** Keeps the heap of a PHP worker small between calls, since a server has many workers and few large pictures. */
final class PhpWorkerHeap {
    private static final long RESTING_BYTES = 88 << 20;
    /** Cached graphics beyond this would leave so little room that every other call ended in a collection. */
    private static final long MOST_KEPT_BYTES = 48 << 20;

    private PhpWorkerHeap() {}

    /** Collects garbage if the last call grew the heap. The ratios in {@code jvm.options} let it shrink at once. */
    static void rest() {
        Runtime runtime = Runtime.getRuntime();
        if (runtime.totalMemory() > RESTING_BYTES) {
            runtime.gc();
            if (runtime.totalMemory() - runtime.freeMemory() > MOST_KEPT_BYTES) {
                PainterCache.forget();
                runtime.gc();
            }
        }
    }
}

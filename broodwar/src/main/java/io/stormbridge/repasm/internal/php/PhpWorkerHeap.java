package io.stormbridge.repasm.internal.php;

import io.stormbridge.render.internal.paint.PainterCache;
import io.stormbridge.replay.MapCache;

/** Keeps the heap of a PHP worker small between calls, since a server has many workers and few large pictures. */
public final class PhpWorkerHeap {
    private static final long RESTING_BYTES = 88 << 20;
    /** Cached maps and graphics beyond this would leave so little room that every other call ended in a collection. */
    private static final long MOST_KEPT_BYTES = 48 << 20;

    private PhpWorkerHeap() {}

    /** Collects garbage if the last call grew the heap. The ratios in {@code jvm.options} let it shrink at once. */
    public static void rest() {
        Runtime runtime = Runtime.getRuntime();
        if (runtime.totalMemory() > RESTING_BYTES) {
            runtime.gc();
            // Maps go first, because they are much quicker to read again than the game's graphics.
            forgetIfCrowded(MapCache::clear);
            forgetIfCrowded(PainterCache::forget);
        }
    }

    private static void forgetIfCrowded(Runnable forget) {
        Runtime runtime = Runtime.getRuntime();
        if (runtime.totalMemory() - runtime.freeMemory() > MOST_KEPT_BYTES) {
            forget.run();
            runtime.gc();
        }
    }
}

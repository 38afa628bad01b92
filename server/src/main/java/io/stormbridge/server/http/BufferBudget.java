package io.stormbridge.server.http;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;

/**
 * Limits the memory that all uploads and answers take together.
 *
 * <p>Each transfer holds a share, which grows only as bytes arrive, so an idle client takes no memory. When the budget
 * is full, transfers that have waited on their clients for over a second are dropped, the largest and oldest first.
 * Slow clients therefore cannot lock out the others.
 */
final class BufferBudget {
    private static final long SLOW_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Set<Share> waitingForClients = new HashSet<>();
    private final long capacity;
    private long used;

    BufferBudget(long capacity) {
        this.capacity = capacity;
    }

    synchronized long used() {
        return used;
    }

    /** Starts the share of one transfer. If it is taken away, {@code onEviction} runs on another thread. */
    synchronized Share open(Runnable onEviction) {
        Share share = new Share(onEviction);
        waitingForClients.add(share);
        return share;
    }

    private boolean evictSlowest(Share asker) {
        long now = System.nanoTime();
        Optional<Share> slowest = waitingForClients.stream()
                .filter(share -> !share.equals(asker) && share.bytes > 0 && now - share.since > SLOW_NANOS)
                .max(Comparator.comparingDouble(share -> (double) share.bytes * (now - share.since)));
        slowest.ifPresent(share -> {
            share.close();
            ForkJoinPool.commonPool().execute(share.onEviction);
        });
        return slowest.isPresent();
    }

    final class Share {
        private final Runnable onEviction;
        private final long since = System.nanoTime();
        private long bytes;
        private boolean closed;

        private Share(Runnable onEviction) {
            this.onEviction = onEviction;
        }

        /** Returns whether there was room. */
        boolean grow(long more) {
            synchronized (BufferBudget.this) {
                if (closed || bytes + more > capacity) {
                    return false;
                }
                while (used + more > capacity) {
                    if (!evictSlowest(this)) {
                        return false;
                    }
                }
                used += more;
                bytes += more;
                return true;
            }
        }

        /** Protects the share from now on: the wait is no longer the client's doing. */
        void keep() {
            synchronized (BufferBudget.this) {
                waitingForClients.remove(this);
            }
        }

        void close() {
            synchronized (BufferBudget.this) {
                waitingForClients.remove(this);
                used -= bytes;
                bytes = 0;
                closed = true;
            }
        }
    }
}

package io.stormbridge.bindings.internal.stormlib;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Lets one thread at a time call StormLib. There is one lock for the whole process, because StormLib has global state:
 * the current locale, and in 9.22 the last error too.
 *
 * <p>Later versions keep the last error for each operating-system thread. A virtual thread can move to another such
 * thread between a failed call and the request for its error. So the work of virtual threads is handed to one platform
 * thread, which also keeps long native calls from blocking their carrier threads.
 */
public final class StormLock {
    /** Calls into StormLib that belong together. */
    public interface Work<T, E extends Exception> {
        T run() throws E;
    }

    private static final ReentrantLock LOCK = new ReentrantLock();
    private static final MethodHandle IS_VIRTUAL = findIsVirtual();

    private StormLock() {}

    /** Runs the work under the lock, on one OS thread. An interrupt does not end the wait, and stays set. */
    public static <T, E extends Exception> T call(Work<T, E> work) throws E {
        if (onVirtualThread()) {
            return handOver(work);
        }
        LOCK.lock();
        try {
            return work.run();
        } finally {
            LOCK.unlock();
        }
    }

    static void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    static void requireHeld() {
        if (!LOCK.isHeldByCurrentThread()) {
            throw new IllegalStateException("StormLib was called without its lock");
        }
    }

    @SuppressWarnings("unchecked") // The work throws only E and unchecked exceptions.
    private static <T, E extends Exception> T handOver(Work<T, E> work) throws E {
        CompletableFuture<T> result = new CompletableFuture<>();
        StandIn.THREAD.execute(() -> {
            try {
                result.complete(call(work));
            } catch (Exception | Error e) {
                result.completeExceptionally(e);
            }
        });
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (E) (e.getCause() instanceof Exception cause ? cause : e);
        }
    }

    private static boolean onVirtualThread() {
        try {
            return (boolean) IS_VIRTUAL.invokeExact(Thread.currentThread());
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalStateException("Thread.isVirtual has no checked exception", e);
        }
    }

    private static MethodHandle findIsVirtual() {
        try {
            return MethodHandles.publicLookup()
                    .findVirtual(Thread.class, "isVirtual", MethodType.methodType(boolean.class));
        } catch (ReflectiveOperationException beforeVirtualThreads) {
            return MethodHandles.dropArguments(MethodHandles.constant(boolean.class, false), 0, Thread.class);
        }
    }

    private static final class StandIn {
        static final Executor THREAD =
                new ThreadPoolExecutor(0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                    Thread thread = new Thread(task, "stormlib");
                    thread.setDaemon(true);
                    return thread;
                });
    }
}

package io.stormbridge.cli.support;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Lets a command delete its temporary files after Ctrl-C or SIGTERM. A shutdown hook delays the exit for a few seconds.
 * Meanwhile the command's next call of {@link #check} throws, which closes its resources.
 */
public final class InterruptGuard implements AutoCloseable {
    private static final int GRACE_SECONDS = 3;

    private final CountDownLatch unwound = new CountDownLatch(1);
    private final Thread hook = new Thread(this::holdExit);
    private volatile boolean requested;

    private InterruptGuard() {}

    public static InterruptGuard watch() {
        InterruptGuard interruption = new InterruptGuard();
        Runtime.getRuntime().addShutdownHook(interruption.hook);
        return interruption;
    }

    /** Throws {@link CancellationException} once a signal has come. Call it between steps. */
    public void check() {
        if (requested) {
            throw new CancellationException();
        }
    }

    private void holdExit() {
        requested = true;
        try {
            if (!unwound.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("stormbridge: stopped in the middle of a step; a .stormbridge-* file may be left");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        unwound.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ignored) {
            // The exit has begun, and the hook is running.
        }
    }
}

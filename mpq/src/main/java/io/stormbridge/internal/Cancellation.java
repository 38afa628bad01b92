package io.stormbridge.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a caller stop the work that its thread does inside the library. The caller wraps the work in {@link #run}, and
 * every loop that a file can make long calls {@link #check} at least every few milliseconds. Interrupts cannot serve
 * for this, because an interrupt closes the file channels that other threads share.
 *
 * <p>Code that calls a check, however indirectly, must expect a {@link CancelledError} from it. It must therefore add
 * only finished values to a shared cache, and free native resources in a {@code finally} block.
 */
public final class Cancellation {
    /** The distance between two checks in a loop that spends some nanoseconds on each byte or item. */
    public static final int STRIDE = 1 << 16;

    /** This is small because a crafted stream can make a decoder build new tables for each byte that it gives. */
    private static final int STREAM_SLICE = 1 << 10;

    private static final ThreadLocal<@Nullable BooleanSupplier> CONDITION = new ThreadLocal<>();

    /** Spares other programs the look-up. It need not be volatile: a thread that must see it has set it itself. */
    private static boolean inUse;

    /** Work that can be cancelled. */
    public interface Work<T> {
        T run() throws IOException;
    }

    /** Ends cancelled work. It is an error so that no parser catches it and reports the file as damaged. */
    public static final class CancelledError extends Error {
        private static final long serialVersionUID = 1L;

        private CancelledError() {
            super("the work was cancelled", null, false, false);
        }
    }

    private Cancellation() {}

    /**
     * Does the work on this thread.
     *
     * @throws CancelledError at the first check for which {@code cancelled} is true
     */
    public static <T> T run(BooleanSupplier cancelled, Work<T> work) throws IOException {
        inUse = true;
        BooleanSupplier outer = CONDITION.get();
        CONDITION.set(cancelled);
        try {
            return work.run();
        } finally {
            CONDITION.set(outer);
        }
    }

    /** Throws {@link CancelledError} if this thread's work is cancelled. */
    public static void check() {
        if (inUse) {
            BooleanSupplier cancelled = CONDITION.get();
            if (cancelled != null && cancelled.getAsBoolean() && !isInitializingClass()) {
                throw new CancelledError();
            }
        }
    }

    /** Checks only if a step from one position to another enters a new {@link #STRIDE}. This suits tight loops. */
    public static void checkStep(int from, int to) {
        if ((from ^ to) >= STRIDE) {
            check();
        }
    }

    /** Does what {@link InputStream#readNBytes(byte[], int, int)} does, with checks along the way. */
    public static int read(InputStream stream, byte[] into, int offset, int length) throws IOException {
        int done = 0;
        while (done < length) {
            check();
            int count = stream.read(into, offset + done, Math.min(length - done, STREAM_SLICE));
            if (count < 0) {
                break;
            }
            done += count;
        }
        return done;
    }

    /** A class whose static initializer throws stays unusable for as long as the JVM runs. */
    private static boolean isInitializingClass() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")));
    }
}

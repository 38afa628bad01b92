package io.stormbridge.mpq.internal.spi;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Converts between {@link Instant} and the Windows FILETIME that {@code (attributes)} stores. A FILETIME is an unsigned
 * count of 100-nanosecond ticks since 1601, and 0 means that there is no time.
 */
public final class WindowsFileTimes {
    private static final long TICKS_PER_SECOND = 10_000_000;
    private static final long NANOS_PER_TICK = 100;
    private static final long SECONDS_FROM_1601_TO_1970 = 11_644_473_600L;

    private WindowsFileTimes() {}

    /** Returns 0 for a time that is absent or out of range. */
    static long ticks(@Nullable Instant time) {
        if (time == null) {
            return 0;
        }
        long seconds = time.getEpochSecond() + SECONDS_FROM_1601_TO_1970;
        long ticks = time.getNano() / NANOS_PER_TICK;
        return seconds < 0 || seconds >= Long.MAX_VALUE / TICKS_PER_SECOND ? 0 : seconds * TICKS_PER_SECOND + ticks;
    }

    public static Optional<Instant> instant(long ticks) {
        if (ticks == 0) {
            return Optional.empty();
        }
        return Optional.of(Instant.ofEpochSecond(
                Long.divideUnsigned(ticks, TICKS_PER_SECOND) - SECONDS_FROM_1601_TO_1970,
                Long.remainderUnsigned(ticks, TICKS_PER_SECOND) * NANOS_PER_TICK));
    }
}

package io.stormbridge.mpq.internal.recover;

import io.stormbridge.internal.Cancellation;
import java.time.Duration;

/**
 * Limits the work of one search. The counts of bytes and candidates normally decide, so that every machine gives the
 * same result. The clock stops the search in an archive that was crafted to make each step slow.
 */
final class SearchBudget {
    private static final int CALLS_PER_CHECK = 256;

    private final long deadline;
    private long bytesLeft;
    private long candidatesLeft;
    private int callsSinceCheck;
    private boolean late;

    SearchBudget(long bytes, long candidates, Duration time) {
        bytesLeft = bytes;
        candidatesLeft = candidates;
        deadline = System.nanoTime() + time.toNanos();
    }

    static SearchBudget standard() {
        return new SearchBudget(512L << 20, 50_000_000, Duration.ofSeconds(20));
    }

    void spendBytes(int count) {
        bytesLeft -= count;
        checkTime();
    }

    void spendCandidates(int count) {
        candidatesLeft -= count;
        if (++callsSinceCheck == CALLS_PER_CHECK) {
            callsSinceCheck = 0;
            checkTime();
        }
    }

    /** Looks at the search's own clock, and lets the caller cancel the search. */
    void checkTime() {
        Cancellation.check();
        late = System.nanoTime() - deadline >= 0;
    }

    boolean isSpent() {
        return late || bytesLeft <= 0 || candidatesLeft <= 0;
    }
}

package io.stormbridge.parity;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.internal.io.Messages;

/**
 * Why an engine gave no value.
 *
 * @param kind the name of an {@link MpqException.Reason}, or {@link #CRASH} or {@link #HANG}
 */
record Failure(String kind, String detail) {
    static final String CRASH = "CRASH";
    static final String HANG = "HANG";

    /** Anything but the typed exception breaks an engine's contract, and so counts as a crash. */
    static Failure of(Throwable thrown) {
        if (thrown instanceof MpqException typed) {
            return new Failure(typed.reason().name(), typed.detail());
        }
        StackTraceElement[] trace = thrown.getStackTrace();
        return new Failure(CRASH, trace.length == 0 ? thrown.toString() : thrown + " at " + trace[0]);
    }

    boolean is(MpqException.Reason reason) {
        return kind.equals(reason.name());
    }

    /** Tells whether the engine broke down, rather than refused. */
    boolean isFatal() {
        return kind.equals(CRASH) || kind.equals(HANG);
    }

    /** Tells the same of one side of a {@link Difference}. */
    static boolean readsAsFatal(String value) {
        return value.startsWith(CRASH + ":") || value.startsWith(HANG + ":");
    }

    @Override
    public String toString() {
        return Messages.line(kind, detail);
    }
}

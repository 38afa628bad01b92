package io.stormbridge.parity.internal.worker;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.parity.Difference;

/**
 * Says why an engine could not answer a request: it refused with an exception, crashed or hung.
 *
 * @param kind the name of an {@link MpqException.Reason}, or {@link #CRASH} or {@link #HANG}
 */
public record EngineFailure(String kind, String detail) {
    static final String CRASH = "CRASH";
    public static final String HANG = "HANG";

    /** Anything but the typed exception breaks an engine's contract, and so counts as a crash. */
    static EngineFailure of(Throwable thrown) {
        if (thrown instanceof MpqException typed) {
            return new EngineFailure(typed.reason().name(), typed.detail());
        }
        StackTraceElement[] trace = thrown.getStackTrace();
        return new EngineFailure(CRASH, trace.length == 0 ? thrown.toString() : thrown + " at " + trace[0]);
    }

    public boolean is(MpqException.Reason reason) {
        return kind.equals(reason.name());
    }

    /** Tells whether the engine broke down, rather than refused. */
    public boolean isFatal() {
        return kind.equals(CRASH) || kind.equals(HANG);
    }

    /** Tells the same of one side of a {@link Difference}. */
    public static boolean readsAsFatal(String value) {
        return value.startsWith(CRASH + ":") || value.startsWith(HANG + ":");
    }

    @Override
    public String toString() {
        return SafeMessages.line(kind, detail);
    }
}

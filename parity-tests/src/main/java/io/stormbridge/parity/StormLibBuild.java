package io.stormbridge.parity;

import io.stormbridge.bindings.NativeStatus;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqException;
import java.util.List;

/**
 * The StormLib that a worker has loaded.
 *
 * @param version {@code 9.22} or {@code 9.40}; StormLib has no version call, so this is the one whose symbols it has
 * @param binding {@code FFM} or {@code JNA}
 * @param source what is known of its real version, and where it came from
 */
public record StormLibBuild(String version, String binding, String source) {
    private static final String FIRST_WITH_NEW_SYMBOLS = "9.31";
    private static final String BUNDLED = "from the jar";

    /** Runs in a worker. The Java engine's worker loads no native code. */
    static List<String> describe(MpqEngine engine) throws MpqException {
        if (engine.equals(MpqEngine.java())) {
            return List.of();
        }
        NativeStatus status = NativeStatus.stormLib();
        if (!status.loaded()) {
            throw new MpqException(MpqException.Reason.ENGINE_UNAVAILABLE, engine.name(), status.detail());
        }
        String told = status.version().orElseThrow();
        String version = told.compareTo(FIRST_WITH_NEW_SYMBOLS) < 0 ? "9.22" : "9.40";
        // The place that a worker unpacks to is gone when a report is read.
        String place = status.detail().startsWith(BUNDLED) ? BUNDLED : status.detail();
        return List.of(version, status.binding().orElseThrow(), told.equals(version) ? place : told + ", " + place);
    }

    static StormLibBuild of(List<String> description) {
        return new StormLibBuild(description.get(0), description.get(1), description.get(2));
    }

    @Override
    public String toString() {
        return "StormLib %s through %s (%s)".formatted(version, binding, source);
    }
}

package io.stormbridge.parity.internal.worker;

import io.stormbridge.bindings.NativeStatus;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.parity.StormLibBuild;
import java.util.List;

/** Describes the StormLib that a worker has loaded as a list of strings, and makes a {@link StormLibBuild} of it. */
public final class StormLibDescription {
    private static final String FIRST_WITH_NEW_SYMBOLS = "9.31";
    private static final String BUNDLED = "from the jar";

    private StormLibDescription() {}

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

    public static StormLibBuild parse(List<String> description) {
        return new StormLibBuild(description.get(0), description.get(1), description.get(2));
    }
}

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
 * @param source where the library came from
 */
public record StormLibBuild(String version, String binding, String source) {
    /** Runs in a worker. The Java engine's worker loads no native code. */
    static List<String> describe(MpqEngine engine) throws MpqException {
        if (engine.equals(MpqEngine.java())) {
            return List.of();
        }
        NativeStatus status = NativeStatus.all().stream()
                .filter(library -> library.library().equals("StormLib"))
                .findFirst()
                .orElseThrow();
        if (!status.loaded()) {
            throw new MpqException(MpqException.Reason.ENGINE_UNAVAILABLE, engine.name(), status.detail());
        }
        return List.of(
                status.detail().startsWith("9.22") ? "9.22" : "9.40",
                status.binding().orElseThrow(),
                status.detail());
    }

    static StormLibBuild of(List<String> description) {
        return new StormLibBuild(description.get(0), description.get(1), description.get(2));
    }

    @Override
    public String toString() {
        return "StormLib %s through %s (%s)".formatted(version, binding, source);
    }
}

package io.stormbridge.repasm;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.Input;
import io.stormbridge.chk.internal.MapArchive;
import io.stormbridge.chk.internal.MapFile;
import java.nio.file.Path;

/** Takes the scenario out of a map file, with RepASM's errors. */
final class LegacyScenario {
    private LegacyScenario() {}

    static byte[] read(Path file, ReadOptions options) throws Failure {
        try {
            return MapFile.scenario(file, options, LegacyScenario::unpack);
        } catch (BroodWarException e) {
            throw failure(Input.label(options), e);
        }
    }

    private static byte[] unpack(MapArchive archive) throws Failure {
        try {
            return archive.scenario();
        } catch (BroodWarException e) {
            throw failure(MapArchive.SCENARIO, e);
        }
    }

    /** A limit or a missing engine is the site's to change, so it is not passed off as a bad file. */
    private static Failure failure(String name, BroodWarException cause) {
        return cause.reason() == Reason.LIMIT_EXCEEDED || cause.reason() == Reason.ENGINE_UNAVAILABLE
                ? Failure.of(cause.detail(), cause)
                : Failure.unableToLoad(name, cause);
    }
}

package io.stormbridge.repasm.internal.map;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.archive.MapArchive;
import io.stormbridge.chk.internal.archive.ScenarioLocator;
import io.stormbridge.repasm.internal.RepAsmFailure;
import java.nio.file.Path;

/** Reads the scenario from a map file, and reports failures with RepASM's error messages. */
public final class RepAsmScenarioLoader {
    private RepAsmScenarioLoader() {}

    public static byte[] read(Path file, ReadOptions options) throws RepAsmFailure {
        if (file.toString().isEmpty()) {
            // Java would take the empty path for the working directory.
            throw RepAsmFailure.unableToLoad(InputBytes.label(options), RepAsmFailure.noSuchFile());
        }
        try {
            return ScenarioLocator.scenario(file, options, RepAsmScenarioLoader::unpack);
        } catch (BroodWarException e) {
            throw failure(InputBytes.label(options), e);
        }
    }

    /** Reads a file's content. As with a path, the limit on a file's size does not apply to an archive. */
    public static byte[] read(byte[] content, ReadOptions options) throws RepAsmFailure {
        try {
            if (!MapArchive.hasHeader(content)) {
                InputBytes.requireWithinLimit(content.length, options);
            }
            return ScenarioLocator.scenario(content, options, RepAsmScenarioLoader::unpack);
        } catch (BroodWarException e) {
            throw failure(InputBytes.label(options), e);
        }
    }

    private static byte[] unpack(MapArchive archive) throws RepAsmFailure {
        try {
            return archive.scenario();
        } catch (BroodWarException e) {
            throw failure(MapArchive.SCENARIO, e);
        }
    }

    /** Reports an exceeded limit or a missing engine as such, and not as a bad file, because the site can fix those. */
    private static RepAsmFailure failure(String name, BroodWarException cause) {
        return cause.reason() == Reason.LIMIT_EXCEEDED || cause.reason() == Reason.ENGINE_UNAVAILABLE
                ? RepAsmFailure.of(cause.detail(), cause)
                : RepAsmFailure.unableToLoad(name, cause);
    }
}

package io.stormbridge.repasm;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.Input;
import io.stormbridge.chk.internal.MapArchive;
import io.stormbridge.chk.internal.SectionIndex;
import java.nio.file.Path;

/** Takes the scenario out of a map file, with RepASM's errors. */
final class LegacyScenario {
    private LegacyScenario() {}

    static byte[] read(Path file, ReadOptions options) throws Failure {
        try {
            if (MapArchive.hasHeader(Input.peek(file, MapArchive.SIGNATURE_BYTES, options))) {
                return unpack(MapArchive.open(file, options));
            }
            return scenario(Input.read(file, options), options);
        } catch (BroodWarException e) {
            throw failure(Input.label(options), e);
        }
    }

    private static byte[] scenario(byte[] content, ReadOptions options) throws BroodWarException, Failure {
        try {
            return unpack(MapArchive.open(content, options));
        } catch (BroodWarException e) {
            if (MapArchive.isAbsent(e)
                    && SectionIndex.walk(content, options.maxSections()).looksLikeScenario()) {
                return content;
            }
            throw e;
        }
    }

    private static byte[] unpack(MapArchive archive) throws Failure {
        try (archive) {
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

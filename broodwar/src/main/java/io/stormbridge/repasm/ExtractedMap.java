package io.stormbridge.repasm;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.mpq.internal.io.AtomicFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** Saves a replay's scenario as a map file. */
final class ExtractedMap {
    private static final int CANNOT_WRITE = -3;

    private ExtractedMap() {}

    static void write(Path replay, Path output, ReadOptions options) throws Failure {
        byte[] archive = ScenarioArchive.of(scenario(replay, options));
        try {
            AtomicFile.write(output, archive);
        } catch (IOException e) {
            throw Failure.of(CANNOT_WRITE, "Unable to create map (disk full ?)", e);
        }
    }

    private static byte[] scenario(Path replay, ReadOptions options) throws Failure {
        ByteBuffer data;
        try {
            data = LegacyReplay.open(replay, options).replay().mapData();
        } catch (Failure | BroodWarException e) {
            throw Failure.of("Unable to load .rep file", e);
        }
        // The original drops what follows its walk. That is rubbish, unless the walk missed what the game reads.
        int length = LegacySections.inReplay(data)
                .filter(LegacySections::holdsWholeMap)
                .map(sections -> sections.end)
                .orElse(data.limit());
        byte[] scenario = new byte[length];
        data.get(0, scenario);
        return scenario;
    }
}

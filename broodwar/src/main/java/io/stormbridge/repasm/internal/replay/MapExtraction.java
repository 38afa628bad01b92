package io.stormbridge.repasm.internal.replay;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.archive.MapArchive;
import io.stormbridge.internal.AtomicFile;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqEntryOptions;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.repasm.internal.RepAsmFailure;
import io.stormbridge.repasm.internal.map.RepAsmSections;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** Saves a replay's scenario as a map file. */
public final class MapExtraction {
    private static final int CANNOT_WRITE = -3;

    private MapExtraction() {}

    public static void write(Path replay, Path output, ReadOptions options) throws RepAsmFailure {
        byte[] map = mapFile(() -> RepAsmReplay.open(replay, options));
        try {
            AtomicFile.write(output, map);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /** Returns the content of the map file. */
    public static byte[] mapFile(RepAsmReplay.Source replay) throws RepAsmFailure {
        try {
            return archive(scenario(replay));
        } catch (MpqException e) {
            throw cannotWrite(e);
        }
    }

    private static RepAsmFailure cannotWrite(IOException cause) {
        return RepAsmFailure.of(CANNOT_WRITE, "Unable to create map (disk full ?)", cause);
    }

    /** As in the original, the scenario is imploded and not encrypted, and only a listfile goes with it. */
    private static byte[] archive(byte[] scenario) throws MpqException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (MpqEditor editor = Mpq.create(archive, MpqFormat.starcraft(), MpqOptions.defaults())) {
            // A server's other workers have a use for its other cores.
            editor.useThreads(1);
            editor.put(MapArchive.SCENARIO, scenario, MpqEntryOptions.defaults().withFlags(MpqFlag.IMPLODED));
            editor.commit();
        }
        return archive.toByteArray();
    }

    private static byte[] scenario(RepAsmReplay.Source replay) throws RepAsmFailure {
        ByteBuffer data;
        try {
            data = replay.open().replay().mapData();
        } catch (RepAsmFailure | BroodWarException e) {
            throw RepAsmFailure.of("Unable to load .rep file", e);
        }
        // The original drops what follows its walk. That is rubbish, unless the walk missed what the game reads.
        int length = RepAsmSections.inReplay(data)
                .filter(RepAsmSections::holdsWholeMap)
                .map(sections -> sections.end)
                .orElse(data.limit());
        byte[] scenario = new byte[length];
        data.get(0, scenario);
        return scenario;
    }
}

package io.stormbridge.replay;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.render.GameData;
import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.RenderOptions;
import io.stormbridge.repasm.RepAsm;
import io.stormbridge.repasm.RepAsmResult;
import io.stormbridge.repasm.ReplayInfo;
import io.stormbridge.replay.internal.decode.PartReader;
import io.stormbridge.report.Extraction;
import io.stormbridge.report.ReplayReport;
import io.stormbridge.report.internal.detail.TerrainEntry;
import java.util.Arrays;
import java.util.List;

/** Reads a replay through each entry point that uses the map cache, and lists the results or the errors. */
final class ReplayOutcomes {
    private static final MapRenderer RENDERER = MapRenderer.using(GameData.builtIn());

    private ReplayOutcomes() {}

    static List<Object> of(byte[] file, ReadOptions options) {
        RepAsmResult<ReplayInfo> loaded = RepAsm.loadReplay(file, options);
        PartReader<Replay> replay = () -> Replay.read(file, options);
        return List.of(
                loaded.toPhp(),
                loaded.toPhpDecoded(),
                loaded.explanation(),
                Extraction.of(file, options).report(),
                attempt(() -> replay.read().mapData()),
                attempt(() -> facts(replay.read().map())),
                attempt(() -> TerrainEntry.of(replay.read().map())),
                attempt(() -> replay.read().players().toString()),
                attempt(() -> replay.read().header().mapName().toString()),
                attempt(() -> ReplayReport.of(replay.read().salvage())),
                attempt(() -> RENDERER.cacheKey(replay.read(), RenderOptions.fit(64))));
    }

    private static List<Object> facts(Chk map) {
        return Arrays.asList(map, map.title(), map.description(), map.encoding(), map.mapHash(), map.startLocations());
    }

    private static Object attempt(PartReader<?> reader) {
        try {
            return reader.read();
        } catch (BroodWarException e) {
            return e.reason() + " " + e.getMessage();
        }
    }
}

package io.stormbridge.fuzz;

import static io.stormbridge.fuzz.Target.attempt;

import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.render.GameData;
import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.RenderOptions;
import io.stormbridge.repasm.RepAsm;
import io.stormbridge.repasm.RepAsmResult;
import io.stormbridge.replay.Generation;
import io.stormbridge.replay.Preview;
import io.stormbridge.replay.Replay;
import io.stormbridge.report.ReplayReport;
import io.stormbridge.report.internal.detail.ReplayDetail;
import io.stormbridge.server.json.RecordJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Input: a replay file. Few changes get past its checksums; {@link CommandsTarget} reaches what lies behind. */
final class ReplayTarget implements Target {
    static final byte[] MAP =
            new ChkBuilder(2, 2).startLocation(0, 8, 8).startLocation(1, 50, 50).build();

    private final MapRenderer renderer = MapRenderer.using(GameData.builtIn());
    private final Path file;

    ReplayTarget(Path scratch) {
        file = scratch.resolve("game.rep");
    }

    static ReplayBuilder game(Generation generation) {
        return ReplayBuilder.of(generation)
                .human(0, "Red", ReplayBuilder.TERRAN)
                .human(1, "Blue", ReplayBuilder.ZERG)
                .human(2, "Teal", ReplayBuilder.PROTOSS)
                .computer(3, "Computer", ReplayBuilder.ZERG)
                .ally(5, 0, 0, 2)
                .construct(10, 0)
                .command(20, 1, 0x09, 1, 7, 14)
                .command(30, 1, 0x1F, 41, 0)
                .command(40, 0, 0x13, 0, 1)
                .command(50, 0, 0x30, 3)
                .command(60, 0, 0x32, 8)
                .chat(3000, 0, 1, "gg")
                .leave(3100, 1)
                .map(MAP);
    }

    @Override
    public List<byte[]> seeds() {
        return Stream.of(Generation.values())
                .map(generation -> game(generation).shieldBattery("10.0", new UUID(1, 2)))
                .map(ReplayBuilder::build)
                .toList();
    }

    @Override
    public void run(byte[] input) throws IOException {
        attempt(() -> Preview.read(input));
        check(RepAsm.loadReplay(input, LIMITS));
        Files.write(file, input);
        check(RepAsm.getActions(file, "Red", RepAsm.ALL_ACTIONS, 0, LIMITS));
        check(RepAsm.getActions(file, "Blue", RepAsm.APM, 10, LIMITS));
        Replay replay = Replay.read(input, LIMITS);
        attempt(() -> describe(replay.salvage()));
        attempt(() -> renderer.render(replay, RenderOptions.fit(16)));
        replay.verify();
    }

    private static void describe(Replay replay) throws IOException {
        for (ReplayDetail detail : ReplayDetail.values()) {
            attempt(() -> ReplayDetail.fields(replay, Set.of(detail))
                    .values()
                    .forEach(records -> records.forEach(RecordJson::fields)));
        }
        RecordJson.fields(ReplayReport.of(replay));
    }

    static void check(RepAsmResult<?> result) {
        result.toPhp();
        if (!result.isOk()) {
            Target.requireRefusal(result.explanation());
        }
    }
}

package io.stormbridge.fuzz;

import static io.stormbridge.fuzz.Target.attempt;
import static io.stormbridge.fuzz.Target.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.chk.Area;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.Scenario;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.render.GameData;
import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.RenderOptions;
import io.stormbridge.repasm.RepAsm;
import io.stormbridge.replay.Generation;
import io.stormbridge.report.MapReport;
import io.stormbridge.server.json.RecordJson;
import io.stormbridge.server.json.ScenarioJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Input: a bare scenario, which is described, drawn, edited, and taken through JSON and back. */
final class ScenarioTarget implements Target {
    private static final int TRIGGER_BYTES = 2400;
    private static final int FIRST_CONDITION_TYPE = 15;
    private static final int FIRST_ACTION = 320;
    private static final int ACTION_TYPE = 26;

    private final List<MapRenderer> renderers;

    ScenarioTarget(Path scratch) throws IOException {
        GameData graphics = GameData.open(GameFileTarget.graphics().writeExtracted(scratch));
        renderers = List.of(MapRenderer.using(GameData.builtIn()), MapRenderer.using(graphics));
    }

    static ChkBuilder map() {
        return new ChkBuilder(4, 3)
                .fill(1)
                .tile(1, 1, 17)
                .title("Title")
                .description("설명".getBytes(UTF_8))
                .startLocation(0, 20, 20)
                .unit(0, 1, 64, 48)
                .unit(5, 2, 120, 90)
                .unit(ChkBuilder.MINERAL_FIELD, ChkBuilder.NEUTRAL, 90, 30, 700)
                .sprite(1, 40, 70);
    }

    static byte[] withTriggers() {
        byte[] trigger = new byte[TRIGGER_BYTES];
        for (int i = 0; i < 6; i++) {
            trigger[20 * i + FIRST_CONDITION_TYPE] = (byte) (1 + 4 * i);
            trigger[FIRST_ACTION + 32 * i + ACTION_TYPE] = (byte) (9 + 7 * i);
            trigger[FIRST_ACTION + 32 * i + 4] = (byte) (i % 3);
        }
        return map().with("TRIG", trigger)
                .with("MRGN", ChkBuilder.u16(0, 0, 0, 0, 32, 0, 32, 0, 1, 0))
                .build();
    }

    @Override
    public List<byte[]> seeds() {
        return List.of(
                map().build(),
                map().wideStrings().colors(3, 1, 20).build(),
                map().append("MTXM", ChkBuilder.u16(17, 17))
                        .append(ChkBuilder.section("JUNK", 1 << 20, new byte[3]))
                        .build(),
                withTriggers());
    }

    @Override
    public void run(byte[] input) throws IOException {
        ReplayTarget.check(RepAsm.loadReplay(
                ReplayBuilder.of(Generation.LEGACY)
                        .human(0, "Red", 1)
                        .map(input)
                        .rawChunks()
                        .build(),
                LIMITS));
        Chk chk = Chk.parse(input, LIMITS);
        RecordJson.fields(MapReport.of(chk));
        for (MapRenderer renderer : renderers) {
            attempt(() -> renderer.render(chk, RenderOptions.fit(8 + input.length % 90)));
        }
        Scenario map = Scenario.read(input, LIMITS);
        attempt(() -> require(map.withTitle("New").title().equals("New"), "a title was not set"));
        attempt(() -> map.plusLocation("Here", new Area(0, 0, 32, 32)));
        attempt(() -> map.plusTriggers(map.triggers()));
        attempt(() -> map.withUnits(map.units()).withPlayers(map.players()).withForces(map.forces()));
        attempt(map::toArchive);
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ScenarioJson.export(input, LIMITS, json);
        try {
            require(ScenarioJson.build(json.toByteArray(), LIMITS).chk().equals(chk), "JSON changed the scenario");
        } catch (IOException e) {
            throw new AssertionError("our own JSON is refused", e);
        }
    }
}

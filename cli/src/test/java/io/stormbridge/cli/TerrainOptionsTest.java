package io.stormbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.GroundBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.repasm.internal.php.CallInput;
import io.stormbridge.replay.Generation;
import io.stormbridge.server.php.DataCalls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands and PHP's functions all give the same terrain and the same overlays. */
class TerrainOptionsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final byte[] CHK = new GroundBuilder(64, 64)
            .start(0, 10, 10)
            .resourcesFor(10, 10)
            .start(1, 50, 10)
            .resourcesFor(50, 10)
            .resourcesFor(10, 40)
            .chk
            .build();

    @TempDir
    Path folder;

    private Path map;

    @BeforeEach
    void writeTheMap() throws IOException {
        map = Files.write(folder.resolve("map.chk"), CHK);
    }

    private JsonNode terrain() throws IOException {
        return Cli.run("map", "--terrain", "--format", "json", map)
                .json()
                .get(0)
                .get("terrain");
    }

    @Test
    void textListsBasesNaturalsAndDistances() {
        assertThat(Cli.run("map", "--terrain", map).out())
                .contains("Ground       98% walkable, 98% buildable")
                .contains("Bases        tile 10, 10: 7 mineral fields, 1 geyser, start")
                .contains("Naturals     player 1: tile 10, 40, ")
                .contains("Distances    players 1 and 2: ");
        assertThat(Cli.run("map", map).out()).doesNotContain("Bases");
    }

    @Test
    void jsonHasTheGridsOnlyOnRequestAndPhpGetsTheSame() throws Exception {
        JsonNode terrain = terrain();
        assertThat(terrain.get("walkable")).hasSize(256);
        assertThat(terrain.at("/buildable/62").asText()).isEqualTo("00000" + "1".repeat(54) + "00000");
        assertThat(terrain.at("/bases/2"))
                .hasToString("{\"tileX\":10,\"tileY\":40,\"minerals\":7,\"geysers\":1,\"start\":false}");
        assertThat(Cli.run("map", "--format", "json", map).out()).doesNotContain("terrain\"");
        byte[] php = DataCalls.map(CallInput.ofBytes(CHK), List.of("terrain"), ReadOptions.defaults());
        assertThat(JSON.readTree(php).get("terrain")).isEqualTo(terrain);
    }

    @Test
    void aBatchWritesTheGridsOnceForEachMapAndMustBeResumedAsItWasBegun() throws IOException {
        Files.write(
                folder.resolve("game.rep"),
                ReplayBuilder.of(Generation.LEGACY).map(CHK).build());
        Path out = folder.resolve("out");
        for (int run = 0; run < 2; run++) {
            assertThat(Cli.run("batch", map, folder.resolve("game.rep"), "-o", out, "--terrain")
                            .exit())
                    .isZero();
        }
        ObjectNode whole = (ObjectNode) terrain();
        assertThat(out.resolve("terrain").toFile().list()).hasSize(1);
        assertThat(Files.readAllLines(out.resolve("results.jsonl"))).hasSize(2).allSatisfy(line -> {
            ObjectNode summary = (ObjectNode) JSON.readTree(line).get("terrain");
            assertThat(JSON.readTree(
                            out.resolve(summary.remove("file").asText()).toFile()))
                    .isEqualTo(whole);
            assertThat(summary).isEqualTo(whole.deepCopy().without(List.of("walkable", "buildable", "height")));
        });
        assertThat(Cli.run("batch", map, "-o", out).err()).contains("begun with --terrain");
    }

    @Test
    void renderAndPhpDrawTheSameOverlaysAndAWrongNameIsRefused() throws Exception {
        Path picture = folder.resolve("map.png");
        Cli.run("render", map, "-o", picture, "--size", 64);
        byte[] plain = Files.readAllBytes(picture);
        Cli.run("render", map, "-o", picture, "--size", 64, "--overlays", "height,bases");
        Map<String, String> settings = Map.of("size", "64", "format", "png", "overlays", "bases,height");
        assertThat(Files.readAllBytes(picture))
                .isNotEqualTo(plain)
                .isEqualTo(DataCalls.render(CallInput.ofBytes(CHK), settings, null, 4096, ReadOptions.defaults()));
        Cli wrong = Cli.run("render", map, "-o", picture, "--overlays", "creep");
        assertThat(wrong.exit()).isEqualTo(2);
        assertThat(wrong.err()).contains("no overlay is called 'creep'");
    }
}

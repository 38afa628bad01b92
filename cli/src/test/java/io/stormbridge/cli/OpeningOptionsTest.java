package io.stormbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.repasm.internal.php.CallInput;
import io.stormbridge.replay.Generation;
import io.stormbridge.server.php.DataCalls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands and PHP's functions all give the same openings, hotkeys and mix of actions. */
class OpeningOptionsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> FIELDS = List.of("openings", "supplyBuilds", "hotkeys", "actionMix");

    /** Zed morphs a Drone, assigns a hotkey and places a Spawning Pool. */
    private static final byte[] GAME = ReplayBuilder.of(Generation.LEGACY)
            .gameType(2)
            .human(0, "Zed", ReplayBuilder.ZERG)
            .human(1, "Idle", ReplayBuilder.TERRAN)
            .map(new ChkBuilder(64, 64).build())
            .command(10, 0, 0x23, 41, 0)
            .command(20, 0, 0x13, 0, 4)
            .command(1000, 0, 0x0C, 25, 10, 0, 10, 0, 142, 0)
            .build();

    @TempDir
    Path folder;

    private Path game;

    @BeforeEach
    void writeTheGame() throws IOException {
        game = Files.write(folder.resolve("game.rep"), GAME);
    }

    private JsonNode everything() throws IOException {
        return Cli.run("replay", game, "--format=json", "--openings", "--supply-builds", "--hotkeys", "--action-mix")
                .json()
                .get(0);
    }

    @Test
    void jsonHasEachListOnlyOnRequest() throws IOException {
        JsonNode json = everything();
        assertThat(json.at("/openings/0"))
                .hasToString("{\"slot\":0,\"name\":\"Zed\",\"opening\":\"5 Pool\",\"proxy\":false}");
        assertThat(json.at("/openings/1/opening").isNull()).isTrue();
        assertThat(json.at("/supplyBuilds/0/steps/1"))
                .hasToString("{\"frame\":1000,\"supply\":5,\"kind\":\"building\",\"id\":142,"
                        + "\"name\":\"Spawning Pool\",\"count\":1,\"worker\":false}");
        assertThat(json.at("/hotkeys/0/groups"))
                .hasToString("[{\"group\":4,\"assigned\":1,\"added\":0,\"selected\":0}]");
        assertThat(json.at("/actionMix/0/training").asInt()).isOne();
        JsonNode names =
                Cli.run("replay", game, "--format=json", "--openings").json().get(0);
        assertThat(FIELDS).filteredOn(names::has).containsExactly("openings");
    }

    @Test
    void textShowsTheBuildWithoutItsWorkers() {
        assertThat(Cli.run("replay", game, "--openings", "--supply-builds", "--hotkeys", "--action-mix")
                        .out())
                .containsPattern("5 Pool +Zed")
                .containsPattern("unknown +Idle")
                .contains("0:00:42    5 Spawning Pool", "Hotkeys of Zed", "1   33%  building")
                .doesNotContain("Drone");
    }

    @Test
    void phpGetsTheSameLists() throws Exception {
        List<String> include = List.of("openings", "supply-builds", "hotkeys", "action-mix");
        JsonNode php = JSON.readTree(DataCalls.replay(CallInput.ofBytes(GAME), include, ReadOptions.defaults()));
        JsonNode command = everything();
        assertThat(FIELDS).allSatisfy(field -> assertThat(php.get(field)).isEqualTo(command.required(field)));
    }

    @Test
    void aBatchAddsTheListsToEachReplayAndMustBeResumedAsItWasBegun() throws IOException {
        Path out = folder.resolve("out");
        assertThat(Cli.run("batch", game, "-o", out, "--openings", "--hotkeys").exit())
                .isZero();
        assertThat(Cli.run("batch", game, "-o", out, "--hotkeys", "--openings").exit())
                .isZero();
        JsonNode replay = JSON.readTree(out.resolve("results.jsonl").toFile()).get("replay");
        assertThat(FIELDS).filteredOn(replay::has).containsExactly("openings", "hotkeys");
        assertThat(replay.get("openings")).isEqualTo(everything().get("openings"));
        assertThat(Cli.run("batch", game, "-o", out).err()).contains("begun with --hotkeys --openings");
    }
}

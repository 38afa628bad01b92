package io.stormbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.replay.Generation;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
    private final byte[] map =
            new ChkBuilder(64, 64).title("Plains").startLocation(0, 1024, 100).build();
    private final byte[] game = ReplayBuilder.of(Generation.MODERN_1_21)
            .human(0, "Ann", ReplayBuilder.TERRAN)
            .human(1, "호", ReplayBuilder.ZERG)
            .construct(100, 0)
            .construct(110, 1)
            .chat(1430, 0, 1, "gg\u001B[2J")
            .leave(1500, 1)
            .map(map)
            .build();
    private Path folder = Path.of("");
    private Path file = Path.of("");

    @BeforeEach
    void writeGame(@TempDir Path temporary) throws IOException {
        folder = temporary;
        file = Files.write(folder.resolve("game"), game);
    }

    @Test
    void buildingsAreListedWithTheirSites() throws IOException {
        Path sample = Path.of(System.getProperty("stormbridge.root"), "examples", "sample.rep");
        JsonNode first = Cli.run("replay", sample, "--format=json", "--buildings")
                .json()
                .get(0)
                .at("/buildings/0");
        assertThat(first.toString())
                .startsWith("{\"slot\":1,\"frame\":1096,\"id\":156,")
                .endsWith("\"width\":2,\"height\":2}");
        assertThat(Cli.run("replay", sample, "--buildings").out())
                .contains("Pylon at tile " + first.get("tileX") + ", " + first.get("tileY") + " by Blue");
    }

    @Test
    void textShowsTheGameAndItsPlayersButNoChatUnlessAsked() {
        Cli run = Cli.run("replay", file);
        assertThat(run.exit()).isZero();
        assertThat(run.out())
                .contains("TvZ", "0:10:00", "Ann (a guess)", "호")
                .containsPattern("1 +Terran +Red .* 12 +Ann")
                .doesNotContain("gg", "Build");
    }

    @Test
    void textListsChatAndCommandsWithoutLettingEscapesThrough() {
        assertThat(Cli.run("replay", file, "--chat", "--commands").out())
                .contains(
                        "0:01:00  호: gg\\x1B[2J",
                        "0:00:04  Ann: Build order=PlaceBuilding tileX=10 tileY=10 unit=\"Supply Depot\"")
                .doesNotContain("\u001B");
    }

    @Test
    void jsonIsOneLineWithChatAndCommandsOnRequest() throws IOException {
        assertThat(Cli.run("replay", "--format", "json", file).json().get(0).has("commands"))
                .isFalse();
        Cli run = Cli.run("replay", "--format", "json", "--chat", "--commands", file);
        assertThat(run.out()).hasLineCount(1);
        JsonNode json = run.json().get(0);
        assertThat(json.get("file").asText()).isEqualTo(file.toString());
        assertThat(json.get("chkMapName").asText()).isEqualTo("Plains");
        assertThat(json.at("/players/1/startX").isNull()).isTrue();
        assertThat(json.at("/chat/0/name").asText()).isEqualTo("호");
        assertThat(json.get("commands").findValuesAsText("type"))
                .containsExactly("Build", "Build", "Chat", "Leave Game");
    }

    @Test
    void ratesBuildOrdersAndSectionsComeOnRequest() throws IOException {
        assertThat(Cli.run("replay", file, "--apm", "--build-orders", "--sections")
                        .out())
                .contains("Each minute of Ann", "Build order of 호", "0:00:04  Supply Depot", "CCLR");
        JsonNode json = Cli.run("replay", file, "--format=json", "--apm", "--build-orders", "--commands")
                .json()
                .get(0);
        assertThat(json.at("/apmOverTime/0/apm")).hasToString("[1,1,0,0,0,0,0,0,0,0]");
        assertThat(json.at("/buildOrders/1/steps/0/name").asText()).isEqualTo("Supply Depot");
        assertThat(json.at("/commands/0/arguments/unit").asText()).isEqualTo("Supply Depot");
        assertThat(json.at("/commands/0/payload").asText()).isEqualTo("1e0a000a006d00");
    }

    @Test
    void aCutFileIsShownAsPartialOnlyWhenAsked() throws IOException {
        Files.write(file, Arrays.copyOf(game, game.length / 2));
        Cli run = Cli.run("replay", "--partial", "--format=json", file);
        assertThat(run.exit()).isZero();
        assertThat(run.err()).hasLineCount(1).contains("partial result", "cut short");
        assertThat(run.json().get(0).get("partial").asBoolean()).isTrue();
        assertThat(run.json().get(0).get("chkSha256").isNull()).isTrue();
        assertThat(Cli.run("replay", "--partial", "--sections", file).out()).contains("PARTIAL", "Ann");
        assertThat(Cli.run("replay", file).exit()).isOne();
    }

    @Test
    void anErrorSuggestsPartialOnlyWhereThatWouldShowSomething() throws IOException {
        Files.write(file, Arrays.copyOf(game, game.length / 2));
        assertThat(Cli.run("replay", file).err()).hasLineCount(1).contains("cut short", "add --partial");
        Files.write(file, Arrays.copyOf(game, 40));
        assertThat(Cli.run("replay", file).err()).contains("cut short").doesNotContain("--partial");
    }

    @Test
    void anEncodingAppliesToTheReplayAndItsMapAndCp949IsWindowsOwn() throws IOException {
        for (String[] text : new String[][] {{"cp1251", "windows-1251", "Игра"}, {"cp949", "x-windows-949", "똠방"}}) {
            byte[] title = text[2].getBytes(Charset.forName(text[1]));
            byte[] scenario = new ChkBuilder(64, 64).title(title).build();
            Files.write(
                    file,
                    ReplayBuilder.of(Generation.LEGACY)
                            .title(title)
                            .map(scenario)
                            .build());
            JsonNode json = Cli.run("replay", "--format=json", "--encoding", text[0], file)
                    .json()
                    .get(0);
            assertThat(json.get("title").asText()).isEqualTo(text[2]);
            assertThat(json.get("chkMapName").asText()).isEqualTo(text[2]);
        }
        assertThat(Cli.run("replay", "--encoding", "klingon", file).exit()).isEqualTo(2);
    }

    @Test
    void repasmGivesPhpsTypesWithDecodedText() throws IOException {
        JsonNode json = Cli.run("replay", "--format", "repasm", file).json().get(0);
        assertThat(json.at("/Players/1/Name").asText()).isEqualTo("호");
        JsonNode bytes = Cli.run("replay", "--format", "repasm", "--encoding", "latin1", file)
                .json()
                .get(0);
        assertThat(bytes.at("/Players/1/Name").asText()).isEqualTo("\u00ED\u0098\u00B8");
        assertThat(json.at("/Map/StartingLocations")).hasToString("[12.0]");
    }

    @Test
    void repasmKeepsTheErrorCodeOfAFailure() throws IOException {
        Cli run = Cli.run("replay", "--format", "repasm", folder.resolve("missing"));
        assertThat(run.json().get(0).get("ErrorCode").asInt()).isEqualTo(2);
    }

    @Test
    void repasmHasNoRoomForChat() {
        assertThat(Cli.run("replay", "--format", "repasm", "--chat", file).exit())
                .isEqualTo(2);
    }

    @Test
    void aBadFileIsOneLineOfErrorAndTheNextFileIsStillRead() throws IOException {
        List<Path> bad = List.of(
                folder,
                folder.resolve("missing"),
                Files.write(folder.resolve("empty"), new byte[0]),
                Files.write(folder.resolve("cut"), Arrays.copyOf(game, game.length / 2)),
                Files.write(folder.resolve("map"), map));
        for (Path path : bad) {
            assertThat(Cli.run("replay", path).out()).isEmpty();
            for (String format : List.of("text", "json", "repasm")) {
                Cli run = Cli.run("replay", "--format", format, path, file);
                assertThat(run.exit()).isOne();
                assertThat(run.err()).hasLineCount(1).startsWith("stormbridge: " + path + ": ");
                assertThat(run.out()).contains("TvZ");
                if (!format.equals("text")) {
                    assertThat(run.json()).map(line -> line.has("error")).containsExactly(true, false);
                }
            }
        }
    }
}

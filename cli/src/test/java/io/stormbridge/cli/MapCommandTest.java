package io.stormbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.stormbridge.cli.support.RawArguments;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.GameDataBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.Corpus;
import io.stormbridge.replay.Generation;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class MapCommandTest {
    private static final byte[] CHK = new ChkBuilder(96, 64)
            .tileset(4)
            .title("\3Twin \4Lakes")
            .description("\7First\r\n\r\n\33[2JSecond")
            .startLocation(0, 100, 200)
            .build();
    private static final byte[] MAP = ArchiveBuilder.starcraftMap(CHK).build();
    private static final byte[] REPLAY =
            ReplayBuilder.of(Generation.LEGACY).map(CHK).build();

    @TempDir
    Path folder;

    @Test
    void textShowsTheFactsWithoutControlCodes() throws IOException {
        Path file = write("upload", MAP);
        Cli run = Cli.run("map", file);
        assertThat(run.exit()).isZero();
        assertThat(run.out().lines())
                .startsWith(
                        file.toString(),
                        "  Title        Twin Lakes",
                        "  Description  First",
                        "               [2JSecond",
                        "  Size         96 x 64 tiles",
                        "  Tileset      Jungle World")
                .contains("  Starts       player 1 at 100, 200");
    }

    @Test
    void aMapABareScenarioAndAReplayGiveTheSameJsonWhateverTheyAreCalled() throws IOException {
        Cli run = Cli.run("map", "--format", "json", write("a.rep", MAP), write("b.scx", CHK), write("c.chk", REPLAY));
        assertThat(run.exit()).isZero();
        assertThat(run.json()).hasSize(3).allSatisfy(line -> {
            assertThat(line.get("chkSha256").asText()).isEqualTo(Corpus.sha256(CHK));
            assertThat(line.get("title").asText()).isEqualTo("\3Twin \4Lakes");
            assertThat(line.get("startLocations")).hasToString("[{\"player\":0,\"x\":100,\"y\":200}]");
        });
    }

    @Test
    void aBadFileIsOneLineAndExitOne() throws IOException {
        for (Path file : List.of(
                folder.resolve("missing.scx"),
                folder,
                write("empty.scx", new byte[0]),
                write("cut.scx", Arrays.copyOf(MAP, MAP.length / 2)),
                write("cut.rep", Arrays.copyOf(REPLAY, REPLAY.length - 20)),
                write("cut.chk", Arrays.copyOf(CHK, CHK.length / 2)),
                write("page.scx", "<html><body>404 Not Found</body></html>".getBytes(UTF_8)),
                write("other.mpq", new ArchiveBuilder().add("a.txt", "a").build()))) {
            Cli run = Cli.run("map", file);
            assertThat(run.exit()).as("%s", file).isEqualTo(1);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).hasLineCount(1).startsWith("stormbridge: " + file + ": ");
        }
    }

    @Test
    void jsonGoesOnAfterABadFile() throws IOException {
        Path missing = folder.resolve("missing");
        Cli run = Cli.run("map", "--format", "json", missing, write("good", MAP));
        List<JsonNode> lines = run.json();
        assertThat(run.exit()).isEqualTo(1);
        assertThat(lines.get(0).get("file").asText()).isEqualTo(missing.toString());
        assertThat(lines.get(0).get("error").asText()).contains("No such file");
        assertThat(lines.get(1).get("width").asInt()).isEqualTo(96);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void everyCommandTakesPathsThatAreNotUtf8() throws IOException {
        String korean = MpqNames.decode("투혼".getBytes(Charset.forName("x-windows-949")));
        String base = Files.createDirectory(folder.resolve("in")) + "/" + korean;
        Files.write(RawArguments.path(base + ".scx"), MAP);
        Files.write(RawArguments.path(base + ".rep"), REPLAY);
        new GameDataBuilder().writeArchives(Files.createDirectory(RawArguments.path(base)));
        String[][] commands = {
            {"map", base + ".scx", "--format", "json"},
            {"map", base + ".scx", "--engine", "stormlib"},
            {"replay", base + ".rep"},
            {"replay", base + ".rep", "--format", "repasm"},
            {"render", base + ".rep", "-o", base + ".png", "--size", "16", "--game-data", base},
            {"chk", "export", base + ".scx", "-o", base + ".json"},
            {"chk", "build", base + ".json", "-o", base + "2.scx"},
            {"mpq", "manifest", base + "2.scx"}
        };
        for (String[] command : commands) {
            Cli run = Cli.run((Object[]) command);
            assertThat(run.exit()).as(run.err()).isZero();
        }
        assertThat(Files.size(RawArguments.path(base + ".png"))).isPositive();
    }

    private Path write(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content);
    }
}

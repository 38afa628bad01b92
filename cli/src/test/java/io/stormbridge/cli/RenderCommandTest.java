package io.stormbridge.cli;

import static io.stormbridge.fixture.GameDataBuilder.color;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.GameDataBuilder;
import io.stormbridge.fixture.Pixels;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.replay.Generation;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderCommandTest {
    private static final byte[] CHK = new ChkBuilder(64, 32)
            .fill(1)
            .unit(0, 0, 50, 50)
            .unit(ChkBuilder.GEYSER, ChkBuilder.NEUTRAL, 200, 50)
            .build();
    private static final byte[] MAP = ArchiveBuilder.starcraftMap(CHK).build();
    private static final byte[] REPLAY = ReplayBuilder.of(Generation.EARLY)
            .human(0, "a", ReplayBuilder.ZERG)
            .map(CHK)
            .build();

    @TempDir
    Path folder;

    private Cli render(byte[] content, String out, String options) throws IOException {
        Path upload = Files.write(folder.resolve("upload"), content);
        String all = options.contains("--game-data") ? options : "--game-data= " + options;
        return Cli.run(
                Stream.concat(Stream.of("render", upload, "-o", folder.resolve(out)), Arrays.stream(all.split(" ")))
                        .toArray());
    }

    private BufferedImage read(String name) throws IOException {
        return ImageIO.read(folder.resolve(name).toFile());
    }

    @Test
    void aReplayAMapAndAScenarioAreToldByContent() throws IOException {
        for (byte[] content : List.of(REPLAY, MAP, CHK)) {
            Files.deleteIfExists(folder.resolve("out.JPG"));
            Cli run = render(content, "out.JPG", "");
            assertThat(run.err()).isEmpty();
            assertThat(run.exit()).isZero();
            assertThat(Files.readAllBytes(folder.resolve("out.JPG"))).startsWith(0xFF, 0xD8);
            assertThat(read("out.JPG").getWidth()).isEqualTo(1024);
        }
    }

    @Test
    void aReplaysFactsArePrintedAndAMapIsDrawnInSilence() throws IOException {
        assertThat(render(REPLAY, "out.jpg", "").out()).contains("64 x 32 tiles", "Zerg");
        assertThat(render(MAP, "out.jpg", "").out()).isEmpty();
        assertThat(render(CHK, "out.jpg", "").out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "--size 100, 100, 50",
        "--ratio 16, 128, 64",
        "--height 100, 100, 50",
        "--width 500 --height 100, 200, 100",
        "--size 90 --fit cover, 90, 90"
    })
    void theSizeIsAsAsked(String options, int width, int height) throws IOException {
        assertThat(render(MAP, "out.png", options).exit()).isZero();
        BufferedImage picture = read("out.png");
        assertThat(new int[] {picture.getWidth(), picture.getHeight()}).containsExactly(width, height);
    }

    @Test
    void layersChooseAmongTheSpritesOfTheGameData() throws IOException {
        Path game = new GameDataBuilder()
                .tile(1, 200)
                .unit(0, 8, 20)
                .unit(ChkBuilder.GEYSER, 8, 21)
                .writeArchives(folder.resolve("game"));
        render(MAP, "some.png", "--layers starts,resources --game-data " + game);
        assertThat(Arrays.stream(Pixels.of(read("some.png"))).distinct()).containsOnly(color(200), color(21));
        render(MAP, "none.png", "--layers none --game-data " + game);
        assertThat(Arrays.stream(Pixels.of(read("none.png"))).distinct()).containsOnly(color(200));
    }

    @Test
    void aBadFileGivesOneLineAndNoPicture() throws IOException {
        byte[] noMap = new ArchiveBuilder().add("a.txt", "a").build();
        byte[] cutReplay = Arrays.copyOf(REPLAY, REPLAY.length - 20);
        for (byte[] content : List.of(new byte[0], new byte[99], noMap, Arrays.copyOf(MAP, 60), cutReplay)) {
            Cli run = render(content, "out.jpg", "");
            assertThat(run.exit()).isEqualTo(1);
            assertThat(run.err())
                    .startsWith("stormbridge: " + folder.resolve("upload"))
                    .hasLineCount(1);
            assertThat(folder.toFile().list()).containsOnly("upload");
        }
    }

    @Test
    void aWrongGameFolderAndAnUnwritableOutputAreNamed() throws IOException {
        Cli noGame = render(MAP, "out.jpg", "--game-data " + folder);
        assertThat(noGame.exit()).isEqualTo(1);
        assertThat(noGame.err()).contains(folder + ": has no broodat.mpq").hasLineCount(1);
        Cli noFolder = render(MAP, "gone/out.jpg", "");
        assertThat(noFolder.exit()).isEqualTo(1);
        assertThat(noFolder.err()).contains("out.jpg: cannot write the picture").hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--size 0", "--ratio -1", "--size 9 --ratio 2", "--quality 101", "--layers trees", "-o x.gif"})
    void senselessOptionsAreWrongUse(String options) throws IOException {
        Cli run = options.startsWith("-o") ? render(MAP, "x.gif", "") : render(MAP, "out.jpg", options);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(folder.toFile().list()).containsOnly("upload");
    }

    @Test
    void theInputIsNeverReplaced() throws IOException {
        Path file = Files.write(folder.resolve("map.png"), MAP);
        assertThat(Cli.run("render", file, "-o", file).exit()).isEqualTo(2);
        assertThat(file).hasBinaryContent(MAP);
    }
}

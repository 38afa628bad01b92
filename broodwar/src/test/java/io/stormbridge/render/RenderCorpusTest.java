package io.stormbridge.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.stormbridge.chk.Chk;
import io.stormbridge.fixture.Pixels;
import io.stormbridge.mpq.fixture.Corpus;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

class RenderCorpusTest {
    private static final RenderOptions FULL_TERRAIN = RenderOptions.ratio(1).withLayers(Set.of());

    private static MapRenderer renderer(String folder) throws IOException {
        return MapRenderer.using(GameData.open(Corpus.path(folder)));
    }

    private static Chk map(JsonNode expected) throws IOException {
        return Chk.read(Corpus.path("maps/" + expected.get("file").asText()));
    }

    private static JsonNode answers(JsonNode expected) {
        return expected.has("withLocale0409") ? expected.get("withLocale0409") : expected;
    }

    private static Stream<DynamicTest> mapsWith(String field, ThrowingConsumer<JsonNode> check) {
        return DynamicTest.stream(
                Corpus.lines("maps/expected.jsonl").stream()
                        .filter(line -> answers(line).hasNonNull(field)),
                line -> line.get("file").asText(),
                check);
    }

    @TestFactory
    Stream<DynamicTest> classicTerrainIsExactOrWarnsOfRemasteredTiles() throws IOException {
        MapRenderer renderer = renderer("gamedata");
        return mapsWith("terrainRgbSha256", line -> {
            if (answers(line).path("usesRemasteredTiles").asBoolean()) {
                assertThat(renderer.render(map(line), RenderOptions.fit(64)).warnings())
                        .anyMatch(warning -> warning.contains("lacks Remastered tiles"));
            } else {
                assertThat(Pixels.sha256(renderer.render(map(line), FULL_TERRAIN)
                                .pixels()
                                .array()))
                        .isEqualTo(answers(line).get("terrainRgbSha256").asText());
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> remasteredTerrainIsExact() throws IOException {
        MapRenderer renderer = renderer("gamedata/remastered");
        return mapsWith(
                "terrainRgbSha256Remastered",
                line -> assertThat(Pixels.sha256(renderer.render(map(line), FULL_TERRAIN)
                                .pixels()
                                .array()))
                        .isEqualTo(
                                answers(line).get("terrainRgbSha256Remastered").asText()));
    }

    @TestFactory
    Stream<DynamicTest> spritesBringAPictureCloseToTheReference() throws IOException {
        MapRenderer renderer = renderer("gamedata");
        return mapsWith("reference", line -> {
            BufferedImage reference = ImageIO.read(
                    Corpus.path("maps/" + line.get("reference").asText()).toFile());
            RenderOptions options = RenderOptions.fit(reference.getWidth(), reference.getHeight(), Fit.FILL);
            int[] drawn = renderer.render(map(line), options).pixels().array();
            int[] bare = renderer.render(map(line), options.withLayers(Set.of()))
                    .pixels()
                    .array();
            int[] expected = Pixels.of(reference);
            // The reference is reduced in one pass, which at odd sizes keeps another grain; squares of pixels have
            // none.
            int width = reference.getWidth();
            double difference = Pixels.difference(coarse(drawn, width), coarse(expected, width));
            assertThat(Pixels.difference(drawn, expected)).isLessThan(4);
            assertThat(difference)
                    .isLessThan(1)
                    .isLessThan(Pixels.difference(coarse(bare, width), coarse(expected, width)));
        });
    }

    /** Averages squares of 4 x 4 pixels. */
    private static int[] coarse(int[] pixels, int width) {
        int columns = width / 4;
        int[] squares = new int[columns * (pixels.length / width / 4)];
        for (int i = 0; i < squares.length; i++) {
            int corner = 4 * (i / columns * width + i % columns);
            int[] square = new int[16];
            Arrays.setAll(square, at -> pixels[corner + at / 4 * width + at % 4]);
            for (double channel : Pixels.mean(square)) {
                squares[i] = squares[i] << 8 | (int) Math.round(channel);
            }
        }
        return squares;
    }
}

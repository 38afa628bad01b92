package io.stormbridge.repasm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.GameDataBuilder;
import io.stormbridge.fixture.Pixels;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.Corpus;
import io.stormbridge.render.internal.paint.Canvas;
import io.stormbridge.render.internal.paint.Size;
import java.io.IOException;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class PicturesCorpusTest {
    @TestFactory
    Stream<DynamicTest> picturesHaveTheSizeAndColoursOfTheOriginals(@TempDir Path folder) throws IOException {
        Path game = GameDataBuilder.packCorpus(folder);
        return DynamicTest.stream(
                Corpus.lines("repasm/jpg.jsonl").stream(),
                line -> line.get("file").asText() + " " + line.get("args"),
                line -> check(line, game));
    }

    private static void check(JsonNode line, Path game) throws Failure, IOException, NoSuchAlgorithmException {
        String function = line.get("function").asText();
        String file = line.get("file").asText();
        JsonNode args = line.get("args");
        LegacyScene scene = function.contains("_rep_")
                ? LegacyScene.ofReplay(Corpus.path("replays/" + file), ReadOptions.defaults())
                : LegacyScene.ofMap(Corpus.path("maps/" + file), ReadOptions.defaults());
        int size = args.get(0).asInt();
        int quality = args.path(1).asInt(0);
        Canvas canvas = new Pictures(game, quality, 90, args.path(3).asInt(RepAsm.RENDER_ALL), MpqOptions.defaults())
                .draw(scene, function.endsWith("ratio") ? Pictures.longSide(scene.map, size) : size);

        if (!line.has("width")) {
            // The original refused this sound map, or crashed on it.
            assertThat(Math.max(canvas.width, canvas.height)).isEqualTo(Math.min(size, Size.fullSide(scene.map)));
            return;
        }
        assertThat(canvas.width).isEqualTo(line.get("width").asInt());
        assertThat(canvas.height).isEqualTo(line.get("height").asInt());
        // The original darkens the rim of a sprite that it shrinks, which adds up on a map of many small units.
        double tolerance = quality == RepAsm.REPASM_LOW_QUALITY ? 1.5 : 3;
        double[] mean = Pixels.mean(canvas.pixels);
        for (int channel = 0; channel < mean.length; channel++) {
            assertThat(mean[channel]).isCloseTo(line.get("mean_rgb").get(channel).asDouble(), within(tolerance));
        }
        if (line.has("jpeg")) {
            Path reference = Corpus.path("repasm/jpeg")
                    .resolve(Path.of(line.get("jpeg").asText()).getFileName());
            assertThat(Pixels.difference(canvas.pixels, Pixels.of(ImageIO.read(reference.toFile()))))
                    .isLessThan(5);
        }
        if (quality == RepAsm.REPASM_LOW_QUALITY && hasWholeTiles(canvas, scene.map)) {
            assertThat(Pixels.sha256(canvas.pixels)).isEqualTo(line.get("rgb_sha256").asText());
        }
    }

    /** At any other size the original's averaging drifts by up to a pixel, and ours does not. */
    private static boolean hasWholeTiles(Canvas canvas, Chk map) {
        return canvas.width % map.width() == 0 && Integer.bitCount(canvas.width / map.width()) == 1;
    }
}

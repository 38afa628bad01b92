package io.stormbridge.repasm;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.GameDataBuilder;
import io.stormbridge.fixture.Pixels;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.Corpus;
import io.stormbridge.render.internal.paint.LazyCanvas;
import io.stormbridge.render.internal.paint.PixelSize;
import io.stormbridge.repasm.internal.RepAsmFailure;
import io.stormbridge.repasm.internal.picture.JpegCall;
import io.stormbridge.repasm.internal.picture.RepAsmScene;
import java.io.IOException;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;

class PicturesCorpusTest {
    /** One call that the original answered. */
    private record Call(JsonNode line) {
        String file() {
            return line.get("file").asText();
        }

        int argument(int index, int otherwise) {
            return line.get("args").path(index).asInt(otherwise);
        }

        RepAsmScene scene() throws RepAsmFailure {
            return line.get("function").asText().contains("_rep_")
                    ? RepAsmScene.ofReplay(Corpus.path("replays/" + file()), ReadOptions.defaults())
                    : RepAsmScene.ofMap(Corpus.path("maps/" + file()), ReadOptions.defaults());
        }

        int longSide(Chk map) {
            int size = argument(0, 0);
            return line.get("function").asText().endsWith("ratio") ? JpegCall.longSide(map, size) : size;
        }

        JpegCall pictures(Path game) {
            return new JpegCall(game, argument(1, 0), argument(2, 90), argument(3, 15), MpqOptions.defaults());
        }
    }

    private static Stream<DynamicTest> calls(Predicate<JsonNode> chosen, ThrowingConsumer<Call> check) {
        return DynamicTest.stream(
                Corpus.lines("repasm/jpg.jsonl").stream().filter(chosen).map(Call::new),
                call -> call.file() + " " + call.line.get("args"),
                check);
    }

    @TestFactory
    Stream<DynamicTest> picturesHaveTheSizeAndColoursOfTheOriginals(@TempDir Path folder) throws IOException {
        Path game = GameDataBuilder.packCorpus(folder);
        return calls(line -> line.has("width"), call -> compare(call, game));
    }

    @TestFactory
    Stream<DynamicTest> filesLookLikeTheOriginals(@TempDir Path folder) {
        return calls(line -> line.has("jpeg"), call -> {
            Path ours = folder.resolve("out.jpg");
            Path theirs = Corpus.path("repasm/" + call.line.get("jpeg").asText());
            RepAsmScene scene = call.scene();
            call.pictures(Corpus.path("gamedata")).write(scene, call.longSide(scene.map), ours);
            assertThat(Pixels.difference(
                            Pixels.of(ImageIO.read(ours.toFile())), Pixels.of(ImageIO.read(theirs.toFile()))))
                    .isLessThan(3);
            // The size shows the JPEG quality. At odd sizes our terrain is a little softer, and so packs better.
            assertThat((double) ours.toFile().length() / theirs.toFile().length())
                    .isCloseTo(1, within(0.1));
        });
    }

    @TestFactory
    Stream<DynamicTest> mapsThatTheOriginalFailedOnAreDrawnUnlessDamaged() {
        Set<String> damaged = Corpus.lines("maps/expected.jsonl").stream()
                .filter(line -> line.path("note").asText().startsWith("damaged"))
                .map(line -> line.get("file").asText())
                .collect(toSet());
        return calls(line -> !line.has("width"), call -> {
            if (damaged.contains(call.file())) {
                assertThatThrownBy(call::scene).hasMessageStartingWith("Unable to load file ");
                return;
            }
            RepAsmScene scene = call.scene();
            int side = call.longSide(scene.map);
            LazyCanvas canvas = call.pictures(Corpus.path("gamedata")).draw(scene, side);
            assertThat(Math.max(canvas.width, canvas.height)).isEqualTo(Math.min(side, PixelSize.fullSide(scene.map)));
        });
    }

    private static void compare(Call call, Path game) throws RepAsmFailure, NoSuchAlgorithmException {
        RepAsmScene scene = call.scene();
        JpegCall pictures = call.pictures(game);
        LazyCanvas canvas = pictures.draw(scene, call.longSide(scene.map));
        assertThat(canvas.width).isEqualTo(call.line.get("width").asInt());
        assertThat(canvas.height).isEqualTo(call.line.get("height").asInt());
        boolean low = pictures.quality() == RepAsm.REPASM_LOW_QUALITY;
        double[] mean = Pixels.mean(canvas.pixels());
        for (int channel = 0; channel < mean.length; channel++) {
            // The original darkens the rim of a sprite that it shrinks, which adds up on a map of many small units.
            assertThat(mean[channel])
                    .isCloseTo(call.line.get("mean_rgb").get(channel).asDouble(), within(low ? 1.5 : 3));
        }
        if (low && hasWholeTiles(canvas, scene.map)) {
            assertThat(Pixels.sha256(canvas.pixels()))
                    .isEqualTo(call.line.get("rgb_sha256").asText());
        }
    }

    /** At any other size the original's averaging drifts by up to a pixel, and ours does not. */
    private static boolean hasWholeTiles(LazyCanvas canvas, Chk map) {
        return canvas.width % map.width() == 0 && Integer.bitCount(canvas.width / map.width()) == 1;
    }
}

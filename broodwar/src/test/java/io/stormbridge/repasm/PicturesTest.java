package io.stormbridge.repasm;

import static io.stormbridge.fixture.GameDataBuilder.color;
import static io.stormbridge.repasm.RepAsm.RENDER_ALL;
import static io.stormbridge.repasm.RepAsm.REPASM_HIGH_QUALITY;
import static io.stormbridge.repasm.RepAsm.REPASM_LOW_QUALITY;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.bindings.internal.codec.JpegEncoder;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.GameDataBuilder;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.render.GameData;
import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.internal.paint.LazyCanvas;
import io.stormbridge.render.internal.paint.PainterCache;
import io.stormbridge.repasm.internal.RepAsmFailure;
import io.stormbridge.repasm.internal.php.SharedRenderer;
import io.stormbridge.repasm.internal.picture.JpegCall;
import io.stormbridge.repasm.internal.picture.RepAsmScene;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PicturesTest {
    private static final Path BUILT_IN = Path.of("");

    @TempDir
    Path folder;

    private Path map() {
        return folder.resolve("map.scx");
    }

    private Path out() {
        return folder.resolve("out.jpg");
    }

    @BeforeEach
    void writeMap() throws IOException {
        ChkBuilder map = new ChkBuilder(16, 12)
                .fill(1)
                .colors(5)
                .startLocation(0, 100, 100)
                .unit(ChkBuilder.GEYSER, ChkBuilder.NEUTRAL, 300, 100)
                .unit(0, 1, 300, 300);
        ArchiveBuilder.starcraftMap(map.build()).write(map());
    }

    private int[] draw(Path game, int quality, int mode) throws RepAsmFailure {
        RepAsmScene scene = RepAsmScene.ofMap(map(), ReadOptions.defaults());
        return new JpegCall(game, quality, 90, mode, MpqOptions.defaults())
                .draw(scene, 512)
                .pixels();
    }

    @ParameterizedTest
    @CsvSource({"1, 512, 384", "3, 170, 127", "100, 16, 12", "0, 16, 12", "-1, 16, 12"})
    void aRatioIsHeldBetweenSixteenPixelsAndFullSize(int ratio, int width, int height) throws IOException {
        assertThat(RepAsm.jpgFromScmRatio(BUILT_IN, map(), out(), ratio).toPhp())
                .isEqualTo(Map.of("ErrorCode", 0L));
        BufferedImage written = ImageIO.read(out().toFile());
        assertThat(new int[] {written.getWidth(), written.getHeight()}).containsExactly(width, height);
    }

    @ParameterizedTest
    @CsvSource({"-5, 1", "40, 50", "50, 63", "70, 88", "78, 99", "79, 100", "2147483647, 100"})
    void theJpegQualityIsScaled(int given, int libjpeg) {
        assertThat(JpegCall.libjpegQuality(given)).isEqualTo(libjpeg);
    }

    @ParameterizedTest
    @CsvSource({"2048, 0, game", "2048, 1, game", "1501, 1, game", "1501, 1, ''"})
    void aPictureMadeInStripsEqualsOneMadeWhole(int side, int quality, String data) throws IOException, RepAsmFailure {
        Path game = data.isEmpty()
                ? BUILT_IN
                : new GameDataBuilder().tile(1, 200).unit(0, 40, 20).writeArchives(folder.resolve(data));
        ChkBuilder map = new ChkBuilder(64, 63).fill(1);
        for (int at = 10; at < 2000; at += 13) {
            map.unit(0, at % 8, at, at).startLocation(at % 8, 2040 - at, at);
        }
        ArchiveBuilder.starcraftMap(map.build()).write(map());
        RepAsmScene scene = RepAsmScene.ofMap(map(), ReadOptions.defaults());
        JpegCall pictures = new JpegCall(game, quality, 50, RENDER_ALL, MpqOptions.defaults());
        LazyCanvas whole = pictures.draw(scene, side);
        byte[] expected =
                JpegEncoder.best().encode(whole.pixels(), whole.width, whole.height, JpegCall.libjpegQuality(50));
        assertThat(pictures.write(scene, side, out()).warnings()).isEqualTo(whole.warnings);
        assertThat(Arrays.mismatch(samples(Files.readAllBytes(out())), samples(expected)))
                .isEqualTo(-1);
    }

    private static byte[] samples(byte[] jpeg) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(jpeg));
        return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    }

    @Test
    void lowQualityDrawsRectanglesInTheColourOfTheOwnersNumber() throws IOException, RepAsmFailure {
        Path game = new GameDataBuilder().tile(1, 200).unit(0, 8, 20).writeArchives(folder.resolve("game"));
        int[] pixels = draw(game, REPASM_LOW_QUALITY, RENDER_ALL);
        assertThat(pixels).containsOnly(color(200), 0xF40404, 0x00FF00);
        assertThat(Arrays.stream(pixels).filter(pixel -> pixel == 0xF40404)).hasSize(110 * 110);
        assertThat(draw(game, REPASM_LOW_QUALITY, RepAsm.RENDER_RESOURCES)).containsOnly(color(200), 0x00FF00);
        assertThat(draw(game, REPASM_HIGH_QUALITY, RepAsm.RENDER_UNITS)).containsOnly(color(200), color(20));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void gameDataIsKeptUntilItsFilesChange(boolean extracted) throws IOException, RepAsmFailure {
        Path game = folder.resolve("game");
        for (int index : new int[] {50, 60}) {
            GameDataBuilder data = new GameDataBuilder().tile(1, index);
            try (Stream<Path> files = Files.walk(extracted ? data.writeExtracted(game) : data.writeArchives(game))) {
                for (Path file : files.toList()) {
                    Files.setLastModifiedTime(file, FileTime.fromMillis(index * 1000L));
                }
            }
            Object before = PainterCache.of(game, MpqOptions.defaults());
            assertThat(draw(game, REPASM_LOW_QUALITY, 0)).containsOnly(color(index));
            assertThat(RepAsm.jpgFromScmDim(game, map(), game.resolve("out.jpg"), 64)
                            .isOk())
                    .isTrue();
            assertThat(PainterCache.of(game, MpqOptions.defaults())).isSameAs(before);
        }
    }

    @Test
    void theRendererOfPhpSharesTheGraphicsOfThePictureFunctions() throws IOException {
        Path game = new GameDataBuilder().tile(1, 50).writeArchives(folder.resolve("game"));
        MpqOptions options = MpqOptions.defaults();
        MapRenderer plain = MapRenderer.using(GameData.open(game));
        assertThat(PainterCache.kept(game, options)).isEmpty();

        MapRenderer shared = SharedRenderer.of(game, options);
        Object kept = PainterCache.of(game, options);
        assertThat(shared).extracting("painter").isSameAs(kept);
        assertThat(plain).extracting("painter").isNotSameAs(kept);
    }

    @Test
    void aGameFolderThatHasLostAnArchiveIsAnErrorAndTheOldPictureStays() throws IOException {
        Path game = new GameDataBuilder().writeArchives(folder.resolve("game"));
        assertThat(RepAsm.jpgFromScmDim(game, map(), out(), 64).isOk()).isTrue();
        byte[] old = Files.readAllBytes(out());
        Files.delete(game.resolve("stardat.mpq"));
        assertThat(RepAsm.jpgFromScmDim(game, map(), out(), 32).errorString())
                .isEqualTo("Unable to load file " + game + "/stardat.mpq");
        assertThat(out()).hasBinaryContent(old);
    }

    @Test
    void eachFaultHasTheWordsOfTheOriginal() throws IOException {
        assertThat(RepAsm.jpgFromRepDim(BUILT_IN, map(), out(), 64).errorString())
                .isEqualTo("Invalid replay file");
        assertThat(RepAsm.jpgFromScmDim(BUILT_IN, map(), folder, 64).errorString())
                .isEqualTo("Could not save to  : " + folder);
        Files.write(map(), new ChkBuilder(4, 4).without("DIM").build());
        assertThat(RepAsm.jpgFromScmDim(BUILT_IN, map(), out(), 64).errorString())
                .isEqualTo("Section 'DIM ' not present");
        assertThat(out()).doesNotExist();
    }
}

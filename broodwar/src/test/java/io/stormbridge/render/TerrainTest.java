package io.stormbridge.render;

import static io.stormbridge.fixture.GameDataBuilder.color;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.GameDataBuilder;
import io.stormbridge.fixture.Pixels;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TerrainTest {
    private static final MapRenderer BUILT_IN = MapRenderer.using(GameData.builtIn());
    private static final Chk ONE_TILE = new ChkBuilder(1, 1).fill(1).parse();

    @TempDir
    Path folder;

    static int at(Picture picture, int x, int y) {
        return picture.pixels().get(y * picture.width() + x);
    }

    private static Picture render(Path game, Chk map, RenderOptions options) throws BroodWarException {
        return MapRenderer.using(GameData.open(game)).render(map, options);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fullSizeShowsEveryPixelOfATileWithEitherMegatileTable(boolean wide) throws IOException {
        GameDataBuilder game = new GameDataBuilder().tile(17, (x, y) -> x + 7 * y);
        Path files = (wide ? game.wide() : game).writeExtracted(folder);
        Picture picture = render(files, new ChkBuilder(2, 1).tile(1, 0, 17).parse(), RenderOptions.ratio(1));
        for (int i = 0; i < 32 * 32; i++) {
            assertThat(at(picture, 32 + i % 32, i / 32)).isEqualTo(color(i % 32 + 7 * (i / 32)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 7, 16, 33, 100, 191})
    void flatGroundKeepsItsColourAtAnySize(int size) throws IOException {
        Path game = new GameDataBuilder().tile(1, 200).writeArchives(folder);
        Picture picture = render(game, new ChkBuilder(6, 5).fill(1).parse(), RenderOptions.fit(size));
        assertThat(picture.width()).isEqualTo(size);
        assertThat(picture.pixels().array()).containsOnly(color(200));
    }

    @ParameterizedTest
    @CsvSource({
        "INSIDE, 50, 50, 50, 25",
        "INSIDE, 500, 500, 128, 64",
        "INSIDE, 1, 1, 1, 1",
        "OUTSIDE, 50, 50, 100, 50",
        "OUTSIDE, 500, 500, 128, 64",
        "CONTAIN, 300, 301, 300, 301",
        "COVER, 51, 50, 51, 50",
        "COVER, 300, 301, 300, 301",
        "FILL, 20, 300, 20, 300"
    })
    void eachFitGivesItsSize(Fit fit, int boxWidth, int boxHeight, int width, int height) throws IOException {
        Picture picture = BUILT_IN.render(new ChkBuilder(4, 2).parse(), RenderOptions.fit(boxWidth, boxHeight, fit));
        assertThat(new int[] {picture.width(), picture.height()}).containsExactly(width, height);
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 256})
    void containAddsBarsWhereCoverCutsAndFillStretches(int side) throws IOException {
        Path game = new GameDataBuilder().tile(1, 50).tile(2, 60).writeExtracted(folder);
        Chk map = new ChkBuilder(4, 2).fill(1).tile(0, 0, 2).tile(0, 1, 2).parse();
        Picture contained = render(game, map, RenderOptions.fit(side, side, Fit.CONTAIN));
        assertThat(at(contained, 0, side / 4 - 1)).isZero();
        assertThat(at(contained, 0, side / 4)).isEqualTo(color(60));
        Picture covered = render(game, map, RenderOptions.fit(side, side, Fit.COVER));
        assertThat(covered.pixels().array()).containsOnly(color(50));
        Picture filled = render(game, map, RenderOptions.fit(side, side, Fit.FILL));
        assertThat(at(filled, 0, 0)).isEqualTo(color(60));
        assertThat(at(filled, side - 1, side - 1)).isEqualTo(color(50));
    }

    @Test
    void aTileThatNoEditionHasIsBlack() throws IOException {
        Path game = new GameDataBuilder().tile(1, 50).writeExtracted(folder);
        Picture picture = render(game, new ChkBuilder(1, 1).fill(0xFFFF).parse(), RenderOptions.ratio(1));
        assertThat(picture.pixels().array()).containsOnly(0);
    }

    @Test
    void aRemasteredTileThatTheGraphicsLackTakesItsBuiltInColourWithAWarning() throws IOException {
        Chk map = new ChkBuilder(1, 1).tileset(4).fill(1700 * 16).parse();
        int builtIn = at(BUILT_IN.render(map, RenderOptions.fit(1)), 0, 0);
        Picture picture = render(new GameDataBuilder().writeExtracted(folder), map, RenderOptions.ratio(1));
        assertThat(builtIn).isNotZero();
        assertThat(picture.pixels().array()).containsOnly(builtIn);
        assertThat(picture.warnings()).singleElement().asString().contains("Remastered");
    }

    @Test
    void archivesAreFoundInAnyCaseAndThePatchWins() throws IOException {
        new GameDataBuilder().tile(1, 50).writeArchives(folder);
        Files.move(folder.resolve("stardat.mpq"), folder.resolve("StarDat.MPQ"));
        assertThat(at(render(folder, ONE_TILE, RenderOptions.fit(1)), 0, 0)).isEqualTo(color(50));
        ArchiveBuilder patch = new ArchiveBuilder().slots(64);
        new GameDataBuilder().tile(1, 60).files().forEach(patch::add);
        patch.write(folder.resolve("Patch_rt.mpq"));
        assertThat(at(render(folder, ONE_TILE, RenderOptions.fit(1)), 0, 0)).isEqualTo(color(60));
    }

    @Test
    void aFolderWithoutTheGameIsRefused() {
        assertThatThrownBy(() -> GameData.open(folder))
                .isInstanceOf(BroodWarException.class)
                .hasMessageStartingWith(folder + ": has no broodat.mpq");
    }

    @Test
    void aCutTilesetFileIsNamed() throws IOException {
        new GameDataBuilder().with("tileset\\badlands.wpe", new byte[9]).writeArchives(folder);
        assertThatThrownBy(() -> render(folder, ONE_TILE, RenderOptions.fit(8)))
                .isInstanceOf(BroodWarException.class)
                .hasMessageContaining("tileset\\badlands.wpe: it has only 9 bytes");
    }

    @Test
    void aPictureOverTheLimitIsRefused() {
        assertThatThrownBy(
                        () -> BUILT_IN.render(ONE_TILE, RenderOptions.ratio(1).withMaxPixels(1023)))
                .hasMessageContaining("32 x 32 passes the limit of 1023 pixels");
        assertThatThrownBy(() -> BUILT_IN.render(ONE_TILE, RenderOptions.fit(Integer.MAX_VALUE, 9, Fit.COVER)))
                .hasMessageContaining("passes the limit");
    }

    @Test
    void changedPixelsAreEncodedAndReachNoCache() throws IOException {
        MapRenderer renderer = MapRenderer.using(
                GameData.open(new GameDataBuilder().tile(1, (x, y) -> 9 + x).writeExtracted(folder)));
        Picture picture = renderer.render(ONE_TILE, RenderOptions.ratio(1));
        picture.pixels().put(0, 0x123456);
        assertThat(Pixels.of(ImageIO.read(new ByteArrayInputStream(picture.toPng()))))
                .startsWith(0x123456)
                .isEqualTo(Pixels.of(picture.image()));
        assertThat(at(renderer.render(ONE_TILE, RenderOptions.ratio(1)), 0, 0)).isEqualTo(color(9));
    }

    @Test
    void theCacheKeyFollowsThePictureWhereTheMapHashDoesNot() {
        RenderOptions options = RenderOptions.fit(64);
        String key = BUILT_IN.cacheKey(withStart(4, 2).parse(), options);
        assertThat(BUILT_IN.cacheKey(withStart(4, 2).title("Renamed").parse(), options))
                .isEqualTo(key);
        for (ChkBuilder other : new ChkBuilder[] {
            withStart(2, 4), withStart(4, 2).tileset(1), withStart(4, 2).colors(5)
        }) {
            assertThat(other.parse().mapHash())
                    .isEqualTo(withStart(4, 2).parse().mapHash());
            assertThat(BUILT_IN.cacheKey(other.parse(), options)).isNotEqualTo(key);
        }
        assertThat(BUILT_IN.cacheKey(withStart(4, 2).tile(1, 1, 5).parse(), options))
                .isNotEqualTo(key);
        assertThat(BUILT_IN.cacheKey(withStart(4, 2).parse(), RenderOptions.fit(32)))
                .isNotEqualTo(key);
        assertThat(BUILT_IN.cacheKey(withStart(4, 2).parse(), options.withLayers(Set.of())))
                .isNotEqualTo(key);
    }

    @ParameterizedTest
    @CsvSource({"3, 7, 70, 30, 70", "7, 3, 70, 70, 30", "65, 127, 100, 51, 100"})
    void aMapOfOddSidesKeepsItsProportionsAndItsLastTile(int columns, int rows, int size, int width, int height)
            throws IOException {
        Path game = new GameDataBuilder().tile(1, 50).tile(2, 200).writeExtracted(folder);
        Chk map = new ChkBuilder(columns, rows)
                .fill(1)
                .tile(columns - 1, rows - 1, 2)
                .parse();
        Picture picture = render(game, map, RenderOptions.fit(size));
        assertThat(new int[] {picture.width(), picture.height()}).containsExactly(width, height);
        assertThat(new int[] {at(picture, width - 1, 0), at(picture, 0, height - 1)})
                .containsOnly(color(50));
        assertThat(at(picture, width - 1, height - 1)).isNotEqualTo(color(50));
    }

    private static ChkBuilder withStart(int width, int height) {
        return new ChkBuilder(width, height).startLocation(0, 16, 16);
    }
}

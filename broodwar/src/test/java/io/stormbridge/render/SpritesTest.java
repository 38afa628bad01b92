package io.stormbridge.render;

import static io.stormbridge.fixture.ChkBuilder.GEYSER;
import static io.stormbridge.fixture.ChkBuilder.MINERAL_FIELD;
import static io.stormbridge.fixture.ChkBuilder.NEUTRAL;
import static io.stormbridge.fixture.ChkBuilder.START_LOCATION;
import static io.stormbridge.fixture.ChkBuilder.u8;
import static io.stormbridge.fixture.GameDataBuilder.TEAM;
import static io.stormbridge.fixture.GameDataBuilder.color;
import static io.stormbridge.render.TerrainTest.at;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.GameDataBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.replay.GameType;
import io.stormbridge.replay.Generation;
import io.stormbridge.replay.Replay;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpritesTest {
    private static final int GROUND = 200;
    private static final int RED_SHADE = 0x6F;
    private static final int BLUE_SHADE = 0xA5;

    private final GameDataBuilder game = new GameDataBuilder().tile(1, GROUND);
    private final ChkBuilder map = new ChkBuilder(8, 8).fill(1);

    @TempDir
    Path folder;

    private Picture render() throws IOException {
        return render(RenderOptions.ratio(1));
    }

    private Picture render(RenderOptions options) throws IOException {
        return MapRenderer.using(GameData.open(game.writeArchives(folder))).render(map.parse(), options);
    }

    @Test
    void aUnitIsCentredOnItsPlaceInTheColourThatTheMapGivesItsOwner() throws IOException {
        game.unit(0, 10, TEAM);
        map.colors(1, 0).unit(0, 0, 50, 50).unit(0, 1, 100, 50);
        Picture picture = render();
        assertThat(at(picture, 45, 45)).isEqualTo(at(picture, 54, 54)).isEqualTo(color(BLUE_SHADE));
        assertThat(at(picture, 44, 45)).isEqualTo(at(picture, 54, 55)).isEqualTo(color(GROUND));
        assertThat(at(picture, 100, 50)).isEqualTo(color(RED_SHADE));
    }

    @ParameterizedTest
    @ValueSource(ints = {256, 200, 128})
    void aJpegIsTheSameWhetherOrNotThePixelsWereAskedFor(int size) throws IOException {
        game.tile(1, (x, y) -> x + 3 * y).unit(0, 50, TEAM);
        map.unit(0, 0, 0, 0).unit(0, 1, 100, 70).unit(0, 2, 120, 96).unit(0, 3, 255, 255);
        Picture picture = render(RenderOptions.fit(size));
        int[] lazy = decode(picture.toJpeg(90), size);
        IntBuffer pixels = picture.pixels();
        assertThat(Arrays.mismatch(decode(picture.toJpeg(90), size), lazy)).isEqualTo(-1);
        pixels.put(0, ~pixels.get(0));
        assertThat(decode(picture.toJpeg(90), size)[0]).isNotEqualTo(lazy[0]);
    }

    private static int[] decode(byte[] jpeg, int size) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(jpeg)).getRGB(0, 0, size, size, null, 0, size);
    }

    @Test
    void nearerUnitsHideFartherOnesAndFlyersHideBoth() throws IOException {
        game.unit(0, 20, 20).unit(1, 20, 21).unit(2, 4, 22).elevation(2, 18);
        map.unit(2, 0, 50, 48).unit(0, 0, 50, 55).unit(1, 0, 50, 50);
        Picture picture = render();
        assertThat(at(picture, 50, 52)).isEqualTo(color(20));
        assertThat(at(picture, 50, 48)).isEqualTo(color(22));
    }

    @ParameterizedTest
    @CsvSource({"1500, 20", "750, 20", "749, 21", "499, 22", "249, 23", "0, 23"})
    void aMineralFieldShowsHowMuchIsLeft(int amount, int index) throws IOException {
        game.unit(MINERAL_FIELD, 10, 20, 21, 22, 23);
        map.unit(MINERAL_FIELD, NEUTRAL, 50, 50, amount);
        assertThat(at(render(), 50, 50)).isEqualTo(color(index));
    }

    @Test
    void aGeyserMatchesTheTileset() throws IOException {
        game.unit(GEYSER, 10, 20, 21, 22);
        map.tileset(2).unit(GEYSER, NEUTRAL, 50, 50);
        assertThat(at(render(), 50, 50)).isEqualTo(color(22));
    }

    @Test
    void theScriptChoosesThePoseAndPutsAShadowBeneathAndTheTurretLiesOnTop() throws IOException {
        int shadow = game.shadow(20);
        game.unitImage(5, game.image(20, u8(0, 1, 0, 9, shadow, 0, 0, -8), 20, 21));
        game.turret(5, 6).unit(6, 4, 30);
        map.unit(5, 0, 50, 50);
        Picture picture = render();
        assertThat(at(picture, 50, 50)).isEqualTo(color(30));
        assertThat(at(picture, 44, 44)).isEqualTo(color(21));
        assertThat(at(picture, 50, 35) >> 16).isBetween(GROUND / 2 - 1, GROUND / 2);
    }

    @Test
    void aScriptThatAttachesItselfComesToAnEnd() throws IOException {
        game.unitImage(0, game.image(10, u8(8, 1, 0, 0, 0, 9, 1, 0, 0, 0), 20));
        map.unit(0, 0, 50, 50);
        assertThat(at(render(), 50, 50)).isEqualTo(color(20));
    }

    @Test
    void aSpriteOverTheEdgeIsClipped() throws IOException {
        game.unit(0, 20, 20);
        map.unit(0, 0, 0, 0).unit(0, 0, 255, 255);
        assertThat(Arrays.stream(render().pixels().array()).filter(pixel -> pixel == color(20)))
                .hasSize(10 * 10 + 11 * 11);
    }

    @Test
    void aSpriteShrinksWithTheMap() throws IOException {
        game.unit(0, 40, 20);
        map.unit(0, 0, 100, 100);
        int[] pixels = render(RenderOptions.ratio(4)).pixels().array();
        assertThat(Arrays.stream(pixels).filter(pixel -> pixel == color(20))).hasSize(10 * 10);
    }

    @ParameterizedTest
    @CsvSource({"DOODADS, 20", "RESOURCES, 21", "START_LOCATIONS, 22", "UNITS, 23"})
    void eachLayerDrawsItsOwnObjectsAlone(Layer layer, int index) throws IOException {
        map.sprite(game.image(8, u8(), 20), 20, 20);
        game.unit(GEYSER, 8, 21).unit(START_LOCATION, 8, 22).unit(0, 8, 23);
        map.unit(GEYSER, NEUTRAL, 40, 20).startLocation(0, 60, 20).unitSprite(0, 0, 80, 20);
        assertThat(render(RenderOptions.ratio(1).withLayers(Set.of(layer)))
                        .pixels()
                        .array())
                .containsOnly(color(GROUND), color(index));
    }

    @Test
    void objectsWithoutASoundPictureAreLeftOutWithAWarning() throws IOException {
        game.unit(0, 10, 20).with("unit\\1.grp", u8(1, 0, 9, 0, 9, 0, 0, 0, 9, 9, 200, 0, 0, 0));
        map.unit(0, 0, 50, 50).unit(60_000, 200, 60, 60).sprite(60_000, 70, 70);
        Picture picture = render();
        assertThat(picture.pixels().array()).containsOnly(color(GROUND));
        assertThat(picture.warnings()).containsExactly("the game data has no picture for 3 of the map's objects");
    }

    @Test
    void markersStandInWhereTheGameDataHasOnlyTilesets() throws IOException {
        game.without("arr\\units.dat");
        map.startLocation(0, 128, 128);
        Picture picture = render();
        assertThat(at(picture, 128, 128)).isEqualTo(0xF40404);
        assertThat(picture.warnings()).singleElement().asString().contains("markers stand in");
    }

    private Picture renderGame(int gameType) throws IOException {
        game.unit(START_LOCATION, 8, 20).unit(106, 8, TEAM).unit(0, 8, 21).unit(1, 8, 22);
        map.startLocation(0, 20, 20).startLocation(1, 40, 20).startLocation(2, 60, 20);
        map.unit(0, 0, 20, 60).unit(1, NEUTRAL, 40, 60);
        byte[] replay = ReplayBuilder.of(Generation.EARLY)
                .gameType(gameType)
                .mapSize(8, 8)
                .human(0, "a", ReplayBuilder.TERRAN)
                .human(1, "b", ReplayBuilder.TERRAN)
                .color(0, 1)
                .color(1, 0)
                .construct(10, 0)
                .construct(10, 1)
                .map(map.build())
                .build();
        return MapRenderer.using(GameData.open(game.writeArchives(folder)))
                .render(Replay.read(replay), RenderOptions.ratio(1));
    }

    @Test
    void aMeleeGameBeginsWithMainBuildingsAndNeutralUnitsAlone() throws IOException {
        Picture picture = renderGame(GameType.MELEE.id());
        assertThat(at(picture, 20, 20)).isEqualTo(color(BLUE_SHADE));
        assertThat(at(picture, 40, 20)).isEqualTo(color(RED_SHADE));
        assertThat(at(picture, 60, 20)).isEqualTo(at(picture, 20, 60)).isEqualTo(color(GROUND));
        assertThat(at(picture, 40, 60)).isEqualTo(color(22));
    }

    @Test
    void aUseMapSettingsGameKeepsTheUnitsOfTheMap() throws IOException {
        Picture picture = renderGame(GameType.USE_MAP_SETTINGS.id());
        assertThat(at(picture, 20, 20)).isEqualTo(color(20));
        assertThat(at(picture, 20, 60)).isEqualTo(color(21));
    }
}

package io.stormbridge.render;

import static io.stormbridge.fixture.GroundBuilder.DIRT;
import static io.stormbridge.fixture.GroundBuilder.HIGH_DIRT;
import static io.stormbridge.fixture.GroundBuilder.ROCKS;
import static io.stormbridge.fixture.GroundBuilder.WATER;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.Chk;
import io.stormbridge.fixture.GameDataBuilder;
import io.stormbridge.fixture.GroundBuilder;
import io.stormbridge.fixture.Pixels;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.render.internal.paint.MapPainter;
import io.stormbridge.render.internal.paint.PixelSize;
import io.stormbridge.replay.Generation;
import io.stormbridge.replay.Replay;
import io.stormbridge.terrain.internal.Footprint;
import io.stormbridge.terrain.internal.OrderedBuilding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverlayTest {
    private static final MapRenderer BUILT_IN = MapRenderer.using(GameData.builtIn());

    /** Four pixels for each tile, and no objects. */
    private static final RenderOptions BARE = RenderOptions.ratio(8).withLayers(Set.of());

    private static final GroundBuilder GROUND = new GroundBuilder(32, 32)
            .paint(4, 0, 4, 4, WATER)
            .paint(8, 0, 4, 4, ROCKS)
            .paint(12, 0, 4, 4, HIGH_DIRT)
            .resourcesFor(20, 20);
    private static final Chk MAP = GROUND.parse();

    private static int at(Picture picture, int x, int y) {
        return picture.pixels().get(y * picture.width() + x);
    }

    /** Returns which of dirt, water, rocks and high dirt an overlay changes. */
    private static List<Integer> changedBy(Overlay overlay) throws IOException {
        Picture plain = BUILT_IN.render(MAP, BARE);
        Picture tinted = BUILT_IN.render(MAP, BARE.withOverlays(Set.of(overlay)));
        return IntStream.of(2, 6, 10, 14)
                .filter(x -> at(plain, 4 * x, 8) != at(tinted, 4 * x, 8))
                .mapToObj(x -> MAP.tile(x, 2))
                .toList();
    }

    private static Replay replay(int... framesAndColumns) throws IOException {
        ReplayBuilder game = ReplayBuilder.of(Generation.MODERN)
                .human(0, "Red", ReplayBuilder.TERRAN)
                .frames(5000)
                .map(GROUND.chk.build());
        for (int i = 0; i < framesAndColumns.length; i += 2) {
            game.command(framesAndColumns[i], 0, 0x0C, 30, framesAndColumns[i + 1], 0, 10, 0, 109, 0);
        }
        return Replay.read(game.build());
    }

    @Test
    void eachTintCoversItsOwnGround() throws IOException {
        assertThat(changedBy(Overlay.WALKABLE)).containsExactly(WATER);
        assertThat(changedBy(Overlay.BUILDABLE)).containsExactly(DIRT, HIGH_DIRT);
        assertThat(changedBy(Overlay.BUILDINGS)).isEmpty();
        Picture height = BUILT_IN.render(MAP, BARE.withOverlays(Set.of(Overlay.HEIGHT)));
        assertThat(at(height, 8, 8) & 0xFF).isGreaterThan(at(height, 8, 8) >> 16);
        assertThat(at(height, 56, 8) & 0xFF).isLessThan(at(height, 56, 8) >> 16);
    }

    @Test
    void aBaseIsFramed() throws IOException {
        Picture picture = BUILT_IN.render(MAP, BARE.withOverlays(Set.of(Overlay.BASES)));
        assertThat(List.of(at(picture, 80, 80), at(picture, 95, 91))).containsOnly(0x40F0FF);
        assertThat(at(picture, 88, 86)).isEqualTo(at(picture, 40, 86));
    }

    @Test
    void aBuildingIsInItsPlayersColourAndACorrectedOrderIsLeftOut() throws IOException {
        Replay replay = replay(100, 4, 110, 5, 120, 12, 130, 200, 2000, 12);
        assertThat(OrderedBuilding.allOf(replay))
                .map(OrderedBuilding::tiles)
                .containsExactly(new Footprint(5, 10, 3, 2), new Footprint(12, 10, 3, 2), new Footprint(12, 10, 3, 2));
        Picture picture = BUILT_IN.render(replay, BARE.withOverlays(Set.of(Overlay.BUILDINGS)));
        assertThat(at(picture, 26, 44))
                .isEqualTo(replay.players().get(0).color().rgb());
        assertThat(at(picture, 18, 44)).isEqualTo(at(picture, 2, 44));
    }

    @Test
    void theCacheKeyCoversTheOverlaysAndWhatTheyShow() throws IOException {
        List<String> keys = new ArrayList<>(List.of(BUILT_IN.cacheKey(replay(100, 4), BARE)));
        assertThat(keys).containsExactly(BUILT_IN.cacheKey(replay(100, 12), BARE));
        for (Overlay overlay : Overlay.values()) {
            keys.add(BUILT_IN.cacheKey(replay(100, 4), BARE.withOverlays(Set.of(overlay))));
        }
        keys.add(BUILT_IN.cacheKey(replay(100, 12), BARE.withOverlays(Set.of(Overlay.BUILDINGS))));
        keys.add(BUILT_IN.cacheKey(replay(100, 4).map(), BARE.withOverlays(Set.of(Overlay.BASES, Overlay.HEIGHT))));
        assertThat(keys).doesNotHaveDuplicates();
    }

    @Test
    void aFullSizeJpegShowsTheOverlaysAsThePixelsDo(@TempDir Path folder) throws IOException {
        MapRenderer renderer = MapRenderer.using(
                GameData.open(new GameDataBuilder().tile(DIRT, 200).writeExtracted(folder)));
        RenderOptions options = RenderOptions.ratio(1).withLayers(Set.of()).withOverlays(Set.of(Overlay.values()));
        int[] decoded = Pixels.of(ImageIO.read(
                new ByteArrayInputStream(renderer.render(MAP, options).toJpeg(95))));
        assertThat(Pixels.difference(
                        decoded, renderer.render(MAP, options).pixels().array()))
                .isLessThan(2);
    }

    /** The shore is at pixel 128. RepASM's pictures use the painter's plain terrain. */
    @Test
    void aLargeMinimapHasASharpShoreAndThePlainTerrainStaysSoft() throws IOException {
        int[] sharp = BUILT_IN.render(MAP, RenderOptions.ratio(1)).pixels().array();
        int[] soft =
                new MapPainter(null).terrain(MAP, new PixelSize(1024, 1024)).pixels();
        int row = 64 * 1024;
        assertThat(Arrays.copyOfRange(sharp, row + 100, row + 124)).containsOnly(sharp[row]);
        assertThat(sharp[row + 132]).isNotEqualTo(sharp[row]);
        assertThat(soft[row + 120]).isNotEqualTo(soft[row]);
    }

    @Test
    void aMinimapOf512PixelsIsThePlainTerrain() throws IOException {
        assertThat(BUILT_IN.render(MAP, RenderOptions.fit(512).withLayers(Set.of()))
                        .pixels()
                        .array())
                .isEqualTo(new MapPainter(null)
                        .terrain(MAP, new PixelSize(512, 512))
                        .pixels());
    }
}

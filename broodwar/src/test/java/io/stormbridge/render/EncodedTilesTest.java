package io.stormbridge.render;

import static io.stormbridge.fixture.ChkBuilder.MINERAL_FIELD;
import static io.stormbridge.fixture.ChkBuilder.NEUTRAL;
import static io.stormbridge.fixture.GameDataBuilder.TEAM;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.GameDataBuilder;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.Corpus;
import io.stormbridge.render.internal.paint.LazyCanvas;
import io.stormbridge.repasm.RepAsm;
import io.stormbridge.repasm.internal.picture.JpegCall;
import io.stormbridge.repasm.internal.picture.RepAsmScene;
import io.stormbridge.replay.MapCache;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks that a full-size JPEG shows the same, whatever the cache of encoded tiles holds. */
class EncodedTilesTest {
    private static final int NOISY_TILES = 6;
    private static final int FLAT_TILE = NOISY_TILES + 1;
    private static final long DEFAULT_SETTING = 32 << 20;
    private static final RenderOptions FULL = RenderOptions.ratio(1);

    private final long setting = MapCache.maxBytes();
    private GameData game;

    @TempDir
    Path folder;

    @BeforeEach
    void writeGame() throws IOException {
        MapCache.setMaxBytes(DEFAULT_SETTING);
        Random random = new Random(1);
        GameDataBuilder builder = new GameDataBuilder().tile(FLAT_TILE, 200);
        for (int id = 1; id <= NOISY_TILES; id++) {
            builder.tile(id, (x, y) -> random.nextInt(256));
        }
        // Two types have sprites of one size, and one tileset has the same tiles in other colours.
        builder.unit(0, 20, TEAM).unit(1, 20, 77).unit(2, 45, 130).unit(MINERAL_FIELD, 20, 20, 21, 22, 23);
        byte[] palette = new byte[1024];
        random.nextBytes(palette);
        game = GameData.open(builder.with("tileset\\platform.wpe", palette).writeExtracted(folder));
    }

    @AfterEach
    void restoreSetting() {
        MapCache.setMaxBytes(setting);
    }

    @Test
    void randomPicturesDecodeAlikeWithAColdCacheAWarmOneAndNone() throws IOException {
        MapRenderer warm = MapRenderer.using(game);
        int segmented = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(31L * seed * seed);
            Chk map = randomMap(random).parse();
            RenderOptions options = FULL.withMarkers(random.nextInt(5) == 0);
            int quality = random.nextBoolean() ? 90 : 1 + random.nextInt(100);

            byte[] cold = MapRenderer.using(game).render(map, options).toJpeg(quality);
            byte[] afterOthers = warm.render(map, options).toJpeg(quality);
            byte[] afterItself = warm.render(map, options).toJpeg(quality);
            MapCache.setMaxBytes(0);
            byte[] uncached = MapRenderer.using(game).render(map, options).toJpeg(quality);
            MapCache.setMaxBytes(DEFAULT_SETTING);

            assertThat(afterOthers).as("seed %d", seed).isEqualTo(cold).isEqualTo(afterItself);
            assertThat(isSegmented(uncached)).isFalse();
            assertSamePixels(cold, uncached, "seed " + seed);
            assertSamePixels(cold, fromPixels(warm.render(map, options), quality), "seed " + seed);
            segmented += isSegmented(cold) ? 1 : 0;
        }
        assertThat(segmented).isGreaterThan(75);
    }

    @Test
    void threadsGetTheBytesThatOneThreadGetsWhileTheCacheOverflows() throws Exception {
        MapCache.setMaxBytes(DEFAULT_SETTING / 2);
        MapRenderer shared = MapRenderer.using(game);
        List<Callable<Boolean>> jobs = new ArrayList<>();
        for (int seed = 0; seed < 48; seed++) {
            // The covered tiles of these maps take about twice the 4 MiB that the cache has.
            Random random = new Random(seed);
            ChkBuilder builder = new ChkBuilder(32, 32).fill(1);
            for (int i = 0; i < 60; i++) {
                builder.unit(0, 0, random.nextInt(1024), random.nextInt(1024));
            }
            Chk map = builder.parse();
            byte[] alone = MapRenderer.using(game).render(map, FULL).toJpeg(100);
            assertThat(isSegmented(alone)).isTrue();
            jobs.add(() -> Arrays.equals(shared.render(map, FULL).toJpeg(100), alone));
        }
        ExecutorService threads = Executors.newFixedThreadPool(6);
        try {
            for (Future<Boolean> same : threads.invokeAll(jobs)) {
                assertThat(same.get()).isTrue();
            }
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    void rectanglesThatDifferOnlyInColourAreNotConfused() throws Exception {
        JpegCall call = new JpegCall(folder, RepAsm.REPASM_LOW_QUALITY, 90, RepAsm.RENDER_ALL, MpqOptions.defaults());
        for (int owner = 0; owner < 2; owner++) {
            ChkBuilder map = new ChkBuilder(16, 16).fill(1).startLocation(owner, 200, 200);
            Path file = Files.write(folder.resolve("map.chk"), map.build());
            LazyCanvas canvas = call.draw(RepAsmScene.ofMap(file, ReadOptions.defaults()), 512);
            byte[] jpeg = canvas.toJpeg(90);

            assertThat(isSegmented(jpeg)).isTrue();
            assertSamePixels(jpeg, fromPixels(new Picture(canvas), 90), "owner " + owner);
        }
    }

    @Test
    void aPictureThatPacksVeryWellIsNotEnlargedByMarkers() throws IOException {
        Picture picture = MapRenderer.using(game)
                .render(new ChkBuilder(16, 16).fill(FLAT_TILE).parse(), FULL);

        assertThat((double) picture.toJpeg(90).length).isLessThan(1.08 * fromPixels(picture, 90).length);
    }

    @Test
    void aMapThatIsCoveredWithUnitsIsEncodedInStrips() throws IOException {
        ChkBuilder map = new ChkBuilder(8, 8).fill(1);
        for (int i = 0; i < 25; i++) {
            map.unit(2, 0, 25 + i % 5 * 50, 25 + i / 5 * 50);
        }

        assertThat(isSegmented(MapRenderer.using(game).render(map.parse(), FULL).toJpeg(90)))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 50, 90})
    void lostTempleIsAtMostEightPercentLarger(int quality) throws IOException {
        Picture picture = MapRenderer.using(GameData.open(Corpus.path("gamedata")))
                .render(Chk.read(Corpus.path("maps/ShieldBattery+scm-extractor/lt.scm")), FULL);
        byte[] jpeg = picture.toJpeg(quality);

        assertThat(isSegmented(jpeg)).isEqualTo(quality >= 50);
        assertThat((double) jpeg.length).isLessThan(1.08 * fromPixels(picture, quality).length);
    }

    /** Objects stand on a coarse grid, so that different maps often have different objects in the same place. */
    private static ChkBuilder randomMap(Random random) {
        int width = 3 + random.nextInt(10);
        int height = 3 + random.nextInt(10);
        ChkBuilder map = new ChkBuilder(width, height).tileset(random.nextInt(2));
        for (int i = 0; i < width * height; i++) {
            map.tile(i % width, i / width, random.nextInt(20) == 0 ? 0xFFFF : 1 + random.nextInt(NOISY_TILES));
        }
        for (int i = random.nextInt(1 + width * height / 12); i > 0; i--) {
            int x = 16 * random.nextInt(2 * width + 1);
            int y = 16 * random.nextInt(2 * height + 1);
            map.unit(random.nextInt(3), random.nextInt(2), x, y);
            if (random.nextBoolean()) {
                map.unit(MINERAL_FIELD, NEUTRAL, x + 4, Math.abs(y - 4 + 8 * random.nextInt(2)), random.nextInt(1000));
            }
        }
        return map;
    }

    /** Once a picture's pixels have been asked for, it is encoded from those and no cache takes part. */
    private static byte[] fromPixels(Picture picture, int quality) {
        assertThat(picture.pixels().remaining()).isEqualTo(picture.width() * picture.height());
        return picture.toJpeg(quality);
    }

    /** Tells whether the header announces a restart marker after every two units of 16 x 16 pixels. */
    private static boolean isSegmented(byte[] jpeg) {
        ByteBuffer bytes = ByteBuffer.wrap(jpeg);
        for (int at = 2; bytes.getChar(at) != 0xFFDA; at += 2 + bytes.getChar(at + 2)) {
            if (bytes.getChar(at) == 0xFFDD) {
                return bytes.getChar(at + 4) == 2;
            }
        }
        return false;
    }

    private static void assertSamePixels(byte[] actual, byte[] expected, String description) throws IOException {
        assertThat(Arrays.mismatch(samples(actual), samples(expected)))
                .as(description)
                .isEqualTo(-1);
    }

    private static byte[] samples(byte[] jpeg) throws IOException {
        return ((DataBufferByte)
                        ImageIO.read(new ByteArrayInputStream(jpeg)).getRaster().getDataBuffer())
                .getData();
    }
}

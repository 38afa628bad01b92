package io.stormbridge.sample;

import static io.stormbridge.fixture.ChkBuilder.GEYSER;
import static io.stormbridge.fixture.ChkBuilder.MINERAL_FIELD;
import static io.stormbridge.fixture.ChkBuilder.NEUTRAL;
import static io.stormbridge.fixture.ChkBuilder.u8;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.Scenario;
import io.stormbridge.chk.Tileset;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.sample.Terrain.Area;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A jungle map for two. Positions are in tiles and describe the left half; the right half is its mirror image. */
final class SampleMap {
    static final String TITLE = "Stormbridge Bay";
    static final int SIZE = 128;
    static final Site MAIN = new Site(12, 14);
    static final Site NATURAL = new Site(12, 53);
    static final Site THIRD = new Site(14, 94);

    private static final int TILE = 32;
    private static final Doodad RAMP_TO_THE_LEFT = new Doodad(1072, 6, 6, 0);
    private static final Doodad RAMP_TO_THE_RIGHT = new Doodad(1078, 6, 6, 0);
    private static final int CLIFF_TO_THE_LEFT = 46;
    private static final int CLIFF_TO_THE_RIGHT = 52;
    private static final List<Doodad> TREES = List.of(
            new Doodad(1362, 2, 2, 27), new Doodad(1364, 2, 2, 28),
            new Doodad(1366, 2, 2, 29), new Doodad(1368, 2, 2, 30));
    private static final List<Doodad> PILLARS =
            List.of(new Doodad(1398, 2, 3, 48), new Doodad(1404, 4, 3, 50), new Doodad(1422, 4, 3, 54));

    /** From a base's centre, a line of minerals to its left. */
    private static final int[][] MINERALS = {{-5, -5}, {-6, -4}, {-7, -2}, {-6, -1}, {-7, 0}, {-7, 2}, {-6, 3}, {-5, 5}
    };

    private final Random random = new Random(7);
    private final ChkBuilder map = new ChkBuilder(SIZE, SIZE);
    private final List<Site> bases = new ArrayList<>();
    private final int[][] tiles = terrain().tiles(random);

    record Site(int x, int y) {
        Site mirrored() {
            return new Site(SIZE - x, y);
        }
    }

    /** A block of tiles with one group for each row, and the sprite that stands on it, if not 0. */
    private record Doodad(int firstGroup, int width, int height, int sprite) {}

    private SampleMap() {}

    static byte[] scenario() {
        try {
            // Saving an edit adds the VCOD section.
            Scenario map = Scenario.read(new SampleMap().build(), ReadOptions.defaults());
            return Chk.read(map.withTileset(Tileset.JUNGLE).toArchive()).toByteArray();
        } catch (BroodWarException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Terrain terrain() {
        Area bay = blob(64, 8, 25, 27).without(blob(64, 9, 15, 12));
        Area inlet = blob(-2, 72, 25, 7);
        Area lake = blob(42, 71, 8, 7);
        Area sea = blob(-4, 130, 36, 21).or(blob(64, 136, 60, 11));
        Area main = blob(10, 12, 26, 28).without((x, y) -> x + 2 * y > 88);
        Area hill = blob(64, 100, 22, 15).without((x, y) -> 2 * y - x > 164);
        Area ridge = blob(39, 50, 6, 4);

        Terrain terrain = new Terrain(SIZE);
        terrain.paint(Ground.DIRT, (x, y) -> !bay.or(inlet).or(lake).or(sea).contains(x, y));
        terrain.paint(Ground.HIGH_DIRT, main.or(hill).or(ridge));
        terrain.paint(
                Ground.HIGH_JUNGLE,
                blob(10, 10, 25, 23).without(blob(9, 14, 9, 8)).or(blob(64, 95, 18, 9)));
        terrain.paint(Ground.ROCKS, blob(34, 113, 8, 4).or(blob(2, 42, 6, 3)));
        Area roads = blob(12, 53, 10, 7)
                .or(blob(28, 42, 8, 9))
                .or(blob(13, 94, 10, 7))
                .or(blob(44, 111, 14, 9));
        terrain.paint(Ground.JUNGLE, (x, y) -> !roads.contains(x, y));
        terrain.paint(Ground.RUINS, blob(64, 60, 11, 11));
        return terrain;
    }

    /** Returns an ellipse with a wavy outline. StrictMath makes it the same on every machine. */
    private static Area blob(int centreX, int centreY, double radiusX, double radiusY) {
        return (x, y) -> {
            double dx = (x - centreX) / radiusX;
            double dy = (y - centreY) / radiusY;
            double wave = StrictMath.sin(5 * StrictMath.atan2(dy, dx) + centreX + centreY);
            return StrictMath.hypot(dx, dy) <= 1 + 0.08 * wave;
        };
    }

    private byte[] build() {
        for (Site site : List.of(MAIN, NATURAL, THIRD)) {
            base(site, 1);
            base(site.mirrored(), -1);
        }
        centralBase(new Site(SIZE / 2, 10));
        centralBase(new Site(SIZE / 2, 101));
        map.startLocation(0, MAIN.x() * TILE, MAIN.y() * TILE + TILE / 2);
        map.startLocation(1, MAIN.mirrored().x() * TILE, MAIN.y() * TILE + TILE / 2);
        ramps(new Site(24, 32), true);
        ramps(new Site(52, 108), false);
        scatter(PILLARS, Ground.RUINS, 600);
        scatter(TREES, Ground.JUNGLE, 500);
        for (int i = 0; i < SIZE * SIZE; i++) {
            map.tile(i % SIZE, i / SIZE, tiles[i / SIZE][i % SIZE]);
        }
        MapSettings.addTo(map, SIZE * TILE);
        return map.title(TITLE)
                .description("Two high mains face each other across a bay.\r\nA sample map, for two players.")
                .with("OWNR", u8(6, 6, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0))
                .colors()
                .build();
    }

    private void base(Site site, int side) {
        bases.add(site);
        for (int[] offset : MINERALS) {
            minerals(site.x() + side * offset[0], site.y() + offset[1]);
        }
        map.unit(GEYSER, NEUTRAL, (site.x() + side) * TILE, (site.y() - 5) * TILE, 5000);
    }

    private void centralBase(Site site) {
        bases.add(site);
        for (int dx = -5; dx <= 5; dx += 2) {
            minerals(site.x() + dx, site.y() - 6 + Math.abs(dx) / 3);
        }
        map.unit(GEYSER, NEUTRAL, site.x() * TILE, (site.y() + 4) * TILE, 5000);
    }

    private void minerals(int x, int y) {
        map.unit(MINERAL_FIELD + random.nextInt(3), NEUTRAL, x * TILE, y * TILE + TILE / 2, 1500);
    }

    /** Cuts a ramp and its mirror image into the straight cliff that passes a site. */
    private void ramps(Site site, boolean toTheRight) {
        int x = site.x() - 2;
        int cliff = toTheRight ? CLIFF_TO_THE_RIGHT : CLIFF_TO_THE_LEFT;
        int step = toTheRight ? -1 : 1;
        for (int y = site.y() - 3; y <= site.y() + 3; y++) {
            if (group(x, y - step) == cliff && group(x + 2, y) == cliff && group(x + 4, y + step) == cliff) {
                place(toTheRight ? RAMP_TO_THE_RIGHT : RAMP_TO_THE_LEFT, x, y - 2);
                place(toTheRight ? RAMP_TO_THE_LEFT : RAMP_TO_THE_RIGHT, SIZE - x - 6, y - 2);
                return;
            }
        }
        throw new IllegalStateException("no straight cliff at " + site);
    }

    private void scatter(List<Doodad> doodads, Ground ground, int tries) {
        for (int i = 0; i < tries; i++) {
            Doodad doodad = doodads.get(random.nextInt(doodads.size()));
            int x = 2 * random.nextInt(SIZE / 4 - 2);
            int y = random.nextInt(SIZE - doodad.height());
            int mirrored = SIZE - x - doodad.width();
            boolean clear = bases.stream().allMatch(base -> Math.abs(base.x() - x) + Math.abs(base.y() - y) > 14);
            if (clear && isFlat(ground, doodad, x, y) && isFlat(ground, doodad, mirrored, y)) {
                place(doodad, x, y);
                place(doodad, mirrored, y);
            }
        }
    }

    private boolean isFlat(Ground ground, Doodad doodad, int x, int y) {
        for (int i = 0; i < doodad.width() * doodad.height(); i++) {
            if ((group(x + i % doodad.width(), y + i / doodad.width()) & ~1) != ground.group()) {
                return false;
            }
        }
        return true;
    }

    private void place(Doodad doodad, int x, int y) {
        for (int row = 0; row < doodad.height(); row++) {
            for (int column = 0; column < doodad.width(); column++) {
                tiles[y + row][x + column] = 16 * (doodad.firstGroup() + row) + column;
            }
        }
        if (doodad.sprite() != 0) {
            map.sprite(doodad.sprite(), (2 * x + doodad.width()) * TILE / 2, (2 * y + doodad.height()) * TILE / 2);
        }
    }

    private int group(int x, int y) {
        return tiles[y][x] / 16;
    }
}

package io.stormbridge.terrain;

import static io.stormbridge.fixture.GroundBuilder.HIGH_DIRT;
import static io.stormbridge.fixture.GroundBuilder.ROCKS;
import static io.stormbridge.fixture.GroundBuilder.WATER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.GroundBuilder;
import io.stormbridge.internal.Cancellation;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerrainRulesTest {
    private static final int TEMPLE = 174;

    private static Terrain terrain(GroundBuilder ground) {
        return Terrain.of(ground.parse());
    }

    /** Two starts, 80 tiles apart in a row. */
    private static GroundBuilder duel() {
        return new GroundBuilder(128, 64)
                .start(0, 10, 10)
                .resourcesFor(10, 10)
                .start(1, 90, 10)
                .resourcesFor(90, 10);
    }

    @Test
    void theGridsFollowTheTilesExceptAtTheBottomOfTheMap() {
        Terrain terrain = terrain(new GroundBuilder(16, 8)
                .paint(1, 0, 1, 1, WATER)
                .paint(2, 0, 1, 1, ROCKS)
                .paint(3, 0, 1, 1, HIGH_DIRT));
        assertThat(new boolean[] {terrain.isWalkable(3, 3), terrain.isWalkable(4, 3), terrain.isWalkable(8, 3)})
                .containsExactly(true, false, true);
        assertThat(new boolean[] {terrain.isBuildable(0, 0), terrain.isBuildable(1, 0), terrain.isBuildable(2, 0)})
                .containsExactly(true, false, false);
        assertThat(new int[] {terrain.groundHeight(2, 0), terrain.groundHeight(3, 0)})
                .containsExactly(0, 2);
        for (int x = 0; x < 16; x++) {
            assertThat(terrain.isBuildable(x, 6))
                    .isEqualTo(terrain.isWalkable(4 * x, 24))
                    .isEqualTo(x >= 5 && x < 11);
            assertThat(terrain.isBuildable(x, 7) || terrain.isWalkable(4 * x, 28))
                    .isFalse();
        }
        assertThatThrownBy(() -> terrain.isBuildable(16, 0)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void aTileThatNoEditionHasIsCountedAndClosed() {
        Terrain terrain = terrain(new GroundBuilder(16, 8).paint(0, 0, 3, 1, 0xFFFF));
        assertThat(terrain.unknownTiles()).isEqualTo(3);
        assertThat(terrain.isWalkable(0, 0) || terrain.isBuildable(0, 0)).isFalse();
    }

    @Test
    void theNaturalIsTheNearestBaseByGroundAndNotByAir() {
        Terrain terrain =
                terrain(duel().resourcesFor(34, 10).resourcesFor(10, 40).paint(22, 0, 2, 50, WATER));
        Base below = new Base(10, 40, 7, 1, false);
        assertThat(terrain.bases())
                .containsExactly(
                        new Base(10, 10, 7, 1, true),
                        new Base(90, 10, 7, 1, true),
                        new Base(34, 10, 7, 1, false),
                        below);
        assertThat(terrain.naturals().get(0).base()).isEqualTo(below);
        assertThat(terrain.naturals().get(1).base().tileX()).isEqualTo(34);
    }

    @Test
    void aNaturalWithGasIsPreferredToASomewhatNearerOneWithout() {
        Terrain terrain = terrain(duel().minerals(1, 30, 7, 1500).resourcesFor(42, 10));
        assertThat(terrain.bases()).hasSize(4);
        assertThat(terrain.naturals().get(0).base()).isEqualTo(new Base(42, 10, 7, 1, false));
    }

    @Test
    void resourcesDoNotPullABaseAcrossWater() {
        Terrain terrain = terrain(new GroundBuilder(64, 64)
                .minerals(30, 20, 7, 1500)
                .paint(28, 0, 2, 64, WATER)
                .paint(30, 0, 7, 64, ROCKS));
        assertThat(terrain.bases())
                .singleElement()
                .satisfies(base -> assertThat(base.tileX()).isEqualTo(37));
    }

    @ParameterizedTest
    @CsvSource({"1600, 0", "1600, 400", "1600, 800", "1600, 1200", "1600, 1600", "320, 1600"})
    void onOpenGroundADistanceIsTheStraightLine(int across, int down) {
        int pixels = terrain(new GroundBuilder(64, 64))
                .groundDistance(8, 8, 8 + across, 8 + down)
                .orElseThrow();
        assertThat((double) pixels).isCloseTo(Math.hypot(across, down), withinPercentage(2));
    }

    @Test
    void aDiagonalLineOfWaterHasNoGaps() {
        GroundBuilder ground = new GroundBuilder(32, 32);
        for (int i = 0; i < 32; i++) {
            ground.paint(i, i, 1, 1, WATER);
        }
        assertThat(terrain(ground).groundDistance(600, 100, 100, 600)).isEmpty();
    }

    @Test
    void islandsHaveBasesButNoNaturalsOrDistances() {
        Terrain terrain =
                terrain(duel().resourcesFor(50, 10).paint(30, 0, 2, 64, WATER).paint(70, 0, 2, 64, WATER));
        assertThat(terrain.bases()).hasSize(3);
        assertThat(terrain.naturals()).isEmpty();
        assertThat(terrain.startDistances()).isEmpty();
    }

    @Test
    void aWayGoesAroundBlockingMineralsOrIsReportedAsBlocked() {
        Terrain detour = terrain(duel().minerals(50, 0, 50, 8));
        assertThat(detour.bases()).hasSize(2);
        assertThat(detour.startDistances()).singleElement().satisfies(way -> {
            assertThat(way.pixels()).isBetween(3400, 3800);
            assertThat(way.blocked()).isFalse();
        });
        assertThat(terrain(duel().minerals(50, 0, 64, 8)).startDistances())
                .singleElement()
                .satisfies(way -> {
                    assertThat(way.pixels()).isCloseTo(80 * 32, withinPercentage(1));
                    assertThat(way.blocked()).isTrue();
                });
    }

    @Test
    void onlyANeutralBuildingBlocksAWay() {
        for (int owner : new int[] {0, ChkBuilder.NEUTRAL}) {
            GroundBuilder ground = duel().paint(50, 0, 2, 20, WATER).paint(50, 23, 2, 41, WATER);
            ground.chk.unitSprite(TEMPLE, owner, 50 * 32 + 16, 20 * 32 + 48);
            assertThat(terrain(ground).startDistances().get(0).blocked()).isEqualTo(owner == ChkBuilder.NEUTRAL);
        }
    }

    @Test
    void aSmallMineralFieldOnASiteDoesNotMoveTheBase() {
        assertThat(terrain(new GroundBuilder(64, 64).resourcesFor(20, 20).minerals(21, 21, 1, 8))
                        .bases())
                .containsExactly(new Base(20, 20, 7, 1, false));
    }

    @Test
    void aMoneyMapsStackedMineralsBelongToTheStartBesideThem() {
        GroundBuilder ground = new GroundBuilder(64, 64).start(0, 10, 10);
        for (int i = 0; i < 50; i++) {
            ground.minerals(8, 11, 1, 50_000);
        }
        assertThat(terrain(ground).bases()).containsExactly(new Base(10, 10, 50, 0, true));
    }

    @Test
    void withoutResourcesTheStartsAreTheOnlyBases() {
        Terrain terrain = terrain(new GroundBuilder(64, 64).start(0, 10, 10).start(3, 10, 40));
        assertThat(terrain.bases()).containsExactly(new Base(10, 10, 0, 0, true), new Base(10, 40, 0, 0, true));
        assertThat(terrain.naturals()).isEmpty();
        assertThat(terrain.startDistances()).containsExactly(new StartDistance(0, 3, 30 * 32, false));
    }

    @Test
    void observersStartsAreLeftOut() {
        Terrain terrain = terrain(duel().start(2, 14, 10).start(3, 60, 50));
        assertThat(terrain.bases()).isEqualTo(terrain(duel()).bases());
        assertThat(terrain.startDistances()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 2", "2048, 1", "1, 2048", "2048, 32"})
    void aMapOfAnyShapeHasTerrain(int width, int height) {
        GroundBuilder ground = new GroundBuilder(width, height).minerals(0, 0, 1, 1500);
        ground.chk.startLocation(0, 0, 0).startLocation(1, width * 32 - 1, height * 32 - 1);
        assertThat(terrain(ground).bases()).isNotEmpty().allMatch(Base::start);
    }

    @Test
    void aMazeIsWalkedFromEndToEndAndTheWalkCanBeCancelled() {
        GroundBuilder maze = new GroundBuilder(256, 256).start(0, 0, 0).start(1, 10, 248);
        for (int wall = 0; wall < 62; wall++) {
            maze.paint(wall % 2 * 3, 4 * wall + 3, 253, 1, WATER);
        }
        Chk map = maze.parse();
        int[] checks = {0};
        assertThatThrownBy(() -> Cancellation.run(() -> ++checks[0] > 1000, () -> Terrain.of(map)))
                .isInstanceOf(Cancellation.CancelledError.class);
        assertThat(Terrain.of(map).startDistances().get(0).pixels()).isBetween(62 * 250 * 32, 62 * 256 * 32);
    }

    @Test
    void ofAMillionResourcesOnlyAsManyCountAsTheGameHolds() throws IOException {
        ByteBuffer units = ByteBuffer.allocate(36_000_000);
        byte[] field = ChkBuilder.unitRecord(1, ChkBuilder.MINERAL_FIELD, ChkBuilder.NEUTRAL, 1024, 1040, 1500);
        while (units.hasRemaining()) {
            units.put(field);
        }
        byte[] scenario =
                new GroundBuilder(64, 64).chk.append("UNIT", units.array()).build();
        Chk map = Chk.wrap(scenario, ReadOptions.defaults().withMaxUnpackedBytes(64 << 20));
        assertThat(Terrain.of(map).bases()).map(Base::minerals).containsExactly(3400);
    }
}

package io.stormbridge.replay;

import static io.stormbridge.fixture.ReplayBuilder.TERRAN;
import static io.stormbridge.fixture.ReplayBuilder.ZERG;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.Upgrade;
import io.stormbridge.fixture.ReplayBuilder;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private static final int MINUTE = 1429;

    private final ReplayBuilder game = ReplayBuilder.of(Generation.LEGACY)
            .computer(0, "Tribe", ZERG)
            .human(1, "Ann", TERRAN)
            .human(2, "Bob", ZERG);

    private List<ApmSeries> series() throws IOException {
        return ApmSeries.allOf(Replay.read(game.build()), Duration.ofMinutes(1));
    }

    private List<BuildOrder.Step> steps(int human) throws IOException {
        return BuildOrder.allOf(Replay.read(game.build())).get(human).steps();
    }

    private ReplayBuilder select(int frame, int playerId) {
        return game.command(frame, playerId, 0x09, 1, 5, 0);
    }

    @Test
    void eachPeriodHasItsOwnRateAndTheLastIsScaledToItsLength() throws IOException {
        game.frames(MINUTE * 5 / 2)
                .command(10, 0, 0x1A, 0)
                .command(12, 0, 0x1A, 0)
                .command(2 * MINUTE + 9, 0, 0x36);
        assertThat(series()).map(ApmSeries::apm).containsExactly(List.of(2, 0, 2), List.of(0, 0, 0));
        assertThat(series().get(0).eapm()).containsExactly(1, 0, 2);
    }

    @Test
    void aShortRestMakesNoSpike() throws IOException {
        game.frames(MINUTE + 5).command(MINUTE + 2, 0, 0x36);
        assertThat(series().get(0).apm()).containsExactly(1);
    }

    @Test
    void aGarbageLengthAndFrameGiveABoundedSeries() throws IOException {
        game.frames(-1).command(Integer.MAX_VALUE, 0, 0x36);
        assertThat(series().get(0).apm()).hasSize(7000);
    }

    @Test
    void aBuildOrderNamesWhatWasMadeAndLeavesOutLandings() throws IOException {
        game.command(1, 1, 0x23, 41, 0)
                .command(2, 1, 0x35, 132, 0)
                .command(3, 1, 0x30, 11)
                .command(4, 1, 0x32, 27);
        game.command(5, 0, 0x0C, 71, 1, 0, 1, 0, 111, 0);
        assertThat(steps(0)).isEmpty();
        assertThat(steps(1))
                .containsExactly(
                        new BuildOrder.Step(1, BuildOrder.Kind.UNIT, 41, "Drone", 1),
                        new BuildOrder.Step(2, BuildOrder.Kind.BUILDING, 132, "Lair", 1),
                        new BuildOrder.Step(3, BuildOrder.Kind.TECH, 11, "Burrowing", 1),
                        new BuildOrder.Step(4, BuildOrder.Kind.UPGRADE, 27, new Upgrade(27).name(), 1));
    }

    @Test
    void retriesAreOneStepButAnotherSiteOrALaterLevelIsNew() throws IOException {
        game.construct(100, 0).construct(105, 0);
        select(200, 0).construct(210, 0);
        select(300, 0).command(310, 0, 0x0C, 30, 20, 0, 10, 0, 109, 0);
        select(400, 0).command(410, 0, 0x32, 0);
        select(500, 0).command(510, 0, 0x32, 0);
        select(5000, 0).command(5010, 0, 0x32, 0);
        assertThat(steps(0)).map(BuildOrder.Step::frame).containsExactly(100, 310, 410, 5010);
    }

    @Test
    void aBurstOfOneUnitIsOneStepAndAQueueTakesFive() throws IOException {
        for (int frame = 1; frame <= 9; frame++) {
            game.command(frame, 0, 0x1F, 7, 0);
        }
        game.command(300, 0, 0x1F, 7, 0);
        assertThat(steps(0)).map(BuildOrder.Step::times).containsExactly(5, 1);
    }
}

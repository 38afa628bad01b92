package io.stormbridge.replay;

import static io.stormbridge.fixture.ReplayBuilder.PROTOSS;
import static io.stormbridge.fixture.ReplayBuilder.TERRAN;
import static io.stormbridge.fixture.ReplayBuilder.ZERG;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class AnalysisTest {
    private final ReplayBuilder game = ReplayBuilder.of(Generation.LEGACY)
            .human(0, "Ann", TERRAN)
            .human(1, "Bob", ZERG)
            .map(new ChkBuilder(112, 64).startLocation(0, 100, 1024).build());

    private Analysis analysis() throws IOException {
        return Analysis.of(Replay.read(game.build()));
    }

    private void play(int... ids) {
        for (int frame = 500; frame <= 2500; frame += 500) {
            for (int id : ids) {
                game.construct(frame, id);
            }
        }
    }

    @Test
    void ratesRunToThePlayersLastCommandAndRepeatsAreNotEffective() throws IOException {
        game.command(1420, 0, 0x1A, 0).command(1425, 0, 0x1A, 0).command(1429, 0, 0x36);
        PlayerAnalysis ann = analysis().players().get(0);
        assertThat(ann.apm()).isEqualTo(3);
        assertThat(ann.eapm()).isEqualTo(2);
    }

    @Test
    void aGarbageLengthGivesWayToTheLastCommand() throws IOException {
        game.frames(0xC000_0000).construct(1429, 0);
        assertThat(analysis().frames()).isEqualTo(1429);
        assertThat(analysis().players().get(0).apm()).isOne();
    }

    @Test
    void theMapCorrectsTheSizeAndPlacesThePlayers() throws IOException {
        game.mapSize(96, 64);
        assertThat(analysis().mapWidth()).isEqualTo(112);
        assertThat(analysis().players().get(0).start()).contains(new StartPosition(100, 1024, 9));
        assertThat(analysis().players().get(1).start()).isEmpty();
    }

    @Test
    void meleeTeamsComeFromMutualAlliancesAndTheIdleAreObservers() throws IOException {
        game.human(2, "Cy", PROTOSS).human(3, "Di", ZERG).ally(9, 0, 0, 2).ally(9, 2, 0, 2);
        play(0, 1, 2);
        assertThat(analysis().matchup()).isEqualTo("TPvZ");
        assertThat(analysis().players()).map(PlayerAnalysis::observer).containsExactly(false, false, false, true);
    }

    @Test
    void aWatchedDuelKeepsItsStoredForcesBesideTheDerivedTeams() throws IOException {
        game.gameType(10).human(2, "Cy", PROTOSS).team(0, 1).team(1, 1).team(2, 2);
        play(0, 1);
        assertThat(analysis().players()).map(PlayerAnalysis::team).containsExactly(1, 2, 3);
        assertThat(analysis().players()).map(derived -> derived.player().team()).containsExactly(1, 1, 2);
    }

    @Test
    void aMapThatDrawsTeamsAtRandomTakesThemFromTheAlliances() throws IOException {
        game.gameType(10).human(2, "Cy", PROTOSS).human(3, "Di", PROTOSS).ally(450, 1, 1, 3);
        game.map(new ChkBuilder(64, 64).title("\u0004Big Game Hunters").build());
        play(0, 1, 2, 3);
        assertThat(analysis().matchup()).isEqualTo("TPvZP");
    }

    @Test
    void theWinnerIsUnknownUntilSomeoneLeaves() throws IOException {
        assertThat(analysis().winnerTeam()).isEmpty();
        game.leave(900, 0);
        assertThat(analysis().winnerTeam()).hasValue(2);
    }
}

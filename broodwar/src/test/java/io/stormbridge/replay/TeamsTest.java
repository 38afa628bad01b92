package io.stormbridge.replay;

import static io.stormbridge.replay.GameType.LADDER;
import static io.stormbridge.replay.GameType.MELEE;
import static io.stormbridge.replay.GameType.USE_MAP_SETTINGS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Who played with whom, in generated games. */
class TeamsTest {
    @Test
    void peopleWhoForgetToAllyMayDoSoLater() throws IOException {
        StagedGame game =
                new StagedGame(MELEE, 0, 0, 0, 0).play(0, 1, 2, 3).team(9, 0, 2).team(400, 1, 3);
        assertThat(game.outcome()).isEqualTo("02 v 13");
    }

    @Test
    void anAllianceInTheSecondHalfMakesNoTeam() throws IOException {
        StagedGame game =
                new StagedGame(MELEE, 0, 0, 0, 0).play(0, 1, 2, 3).team(9, 0, 2).team(800, 1, 3);
        assertThat(game.outcome()).isEqualTo("02 v 1 v 3");
    }

    @Test
    void someoneWhoNeverAlliesBackBelongsToTheirPartner() throws IOException {
        StagedGame game =
                new StagedGame(MELEE, 0, 0, 0, 0).play(0, 1, 2, 3).team(9, 0, 2).allies(1, 9, 3);
        assertThat(game.outcome()).isEqualTo("02 v 13");
    }

    @Test
    void allyingWithSomeoneWhoHasOtherAlliesMakesNoTeam() throws IOException {
        StagedGame game =
                new StagedGame(MELEE, 0, 0, 0, 0).play(0, 1, 2, 3).team(9, 0, 2).allies(1, 9, 0);
        assertThat(game.outcome()).isEqualTo("02 v 1 v 3");
    }

    @Test
    void teamsThatGangUpStayApart() throws IOException {
        StagedGame game = new StagedGame(MELEE, 0, 0, 0, 0, 0, 0)
                .play(0, 1, 2, 3, 4, 5)
                .team(9, 0, 1)
                .team(9, 2, 3)
                .team(9, 4, 5)
                .allies(1, 200, 0, 2)
                .allies(2, 200, 1, 3);
        assertThat(game.outcome()).isEqualTo("01 v 23 v 45");
    }

    @Test
    void aLatecomerJoinsOneTeamOnly() throws IOException {
        StagedGame game = new StagedGame(MELEE, 0, 0, 0, 0, 0, 0)
                .play(0, 1, 2, 3, 4, 5)
                .team(9, 0, 1)
                .team(9, 2, 3)
                .allies(4, 200, 0, 2)
                .allies(0, 200, 1, 4)
                .allies(2, 200, 3, 4);
        assertThat(game.outcome()).isEqualTo("014 v 23 v 5");
    }

    @Test
    void anEarlyTruceAmongAllIsNoTeam() throws IOException {
        StagedGame game = new StagedGame(MELEE, 0, 0, 0, 0)
                .play(0, 1, 2, 3)
                .allies(0, 9, 1, 2, 3)
                .allies(1, 9, 0, 2, 3)
                .allies(2, 9, 0, 1, 3)
                .allies(3, 9, 0, 1, 2)
                .team(200, 0, 3)
                .team(200, 1, 2);
        assertThat(game.outcome()).isEqualTo("03 v 12");
    }

    @Test
    void theStoredTeamMeansNothingInMelee() throws IOException {
        StagedGame game =
                new StagedGame(MELEE, 1, 1, 2, 2).play(0, 1, 2, 3).team(9, 0, 2).team(9, 1, 3);
        assertThat(game.outcome()).isEqualTo("02 v 13");
    }

    @Test
    void twoPlayersAreOpponentsEvenIfTheyAlly() throws IOException {
        assertThat(new StagedGame(MELEE, 0, 0).play(0, 1).team(9, 0, 1).outcome())
                .isEqualTo("0 v 1");
        assertThat(new StagedGame(LADDER, 0, 0).play(0, 1).outcome()).isEqualTo("0 v 1");
    }

    @Test
    void playersInOneForceOfAMapFormTeamsByAllying() throws IOException {
        StagedGame game = new StagedGame(USE_MAP_SETTINGS, 1, 1, 1, 1, 2)
                .play(0, 1, 2, 3)
                .team(9, 0, 1)
                .team(9, 2, 3);
        assertThat(game.outcome()).isEqualTo("01 v 23, watched by 4");
    }

    @Test
    void playersInOneForceStayTogetherAgainstComputers() throws IOException {
        StagedGame game = new StagedGame(USE_MAP_SETTINGS, 1, 1).computer(2, 2).play(0, 1);
        assertThat(game.outcome()).isEqualTo("01 v 2");
    }
}

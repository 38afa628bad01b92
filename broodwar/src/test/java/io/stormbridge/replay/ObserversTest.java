package io.stormbridge.replay;

import static io.stormbridge.replay.GameType.FREE_FOR_ALL;
import static io.stormbridge.replay.GameType.MELEE;
import static io.stormbridge.replay.GameType.TEAM_MELEE;
import static io.stormbridge.replay.GameType.TOP_VS_BOTTOM;
import static io.stormbridge.replay.GameType.USE_MAP_SETTINGS;
import static io.stormbridge.replay.StagedGame.MARINE;
import static io.stormbridge.replay.StagedGame.SCV;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who only watched, in generated games. */
class ObserversTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 9, 10, 16, 272})
    void theTwoWhoBuildPlayEachOtherInEveryGameType(int gameType) throws IOException {
        StagedGame game = new StagedGame(gameType, 1, 1, 1, 1).play(1, 2).commandsUntil(0, 60);
        assertThat(game.outcome()).isEqualTo("1 v 2, watched by 03");
    }

    @Test
    void anObserverMayOrderAWorkerAndABuilding() throws IOException {
        StagedGame game = new StagedGame(MELEE, 0, 0, 0)
                .play(0, 2)
                .trains(1, 2, SCV)
                .builds(1, 200)
                .commandsUntil(1, 900);
        assertThat(game.outcome()).isEqualTo("0 v 2, watched by 1");
    }

    @Test
    void pressingAKeyManyTimesIsOneOrder() throws IOException {
        StagedGame game = new StagedGame(MELEE, 0, 0, 0)
                .play(0, 1)
                .builds(2, 200)
                .builds(2, 201)
                .builds(2, 202)
                .builds(2, 203)
                .builds(2, 204);
        assertThat(game.outcome()).isEqualTo("0 v 1, watched by 2");
    }

    @Test
    void someoneWhomBothSidesLetWatchMayToyWithABase() throws IOException {
        StagedGame game = new StagedGame(MELEE, 0, 0, 0)
                .play(0, 1)
                .playsUntil(2, 70)
                .allies(0, 10)
                .allies(1, 10)
                .sharesVision(0, 2)
                .sharesVision(1, 2);
        assertThat(game.outcome()).isEqualTo("0 v 1, watched by 2");
    }

    @Test
    void anObserverWhoAlliesWithBothPlayersDoesNotUniteThem() throws IOException {
        StagedGame game = new StagedGame(MELEE, 0, 0, 0)
                .play(0, 1)
                .allies(0, 9, 2)
                .allies(1, 9, 2)
                .allies(2, 9, 0, 1);
        assertThat(game.outcome()).isEqualTo("0 v 1, watched by 2");
    }

    @Test
    void anObserverOfADuelMayLeaveAtOnce() throws IOException {
        StagedGame game =
                new StagedGame(MELEE, 0, 0, 0).play(0, 1).trains(2, 1, SCV).leaves(2, 20);
        assertThat(game.outcome()).isEqualTo("0 v 1, watched by 2");
    }

    @Test
    void observersOnAMapForThemMaySitInThePlayersForce() throws IOException {
        StagedGame game = new StagedGame(USE_MAP_SETTINGS, 1, 1, 1, 1, 2, 2)
                .play(1, 3)
                .commandsUntil(0, 200)
                .builds(4, 260);
        assertThat(game.outcome()).isEqualTo("1 v 3, watched by 0245");
    }

    @Test
    void aComputerInTheObserversForceDoesNotPlay() throws IOException {
        StagedGame game =
                new StagedGame(USE_MAP_SETTINGS, 1, 1, 2).computer(3, 2).play(0, 1);
        assertThat(game.outcome()).isEqualTo("0 v 1, watched by 23");
    }

    @Test
    void aComputerIsNoOpponentOfTwoWhoFightEachOther() throws IOException {
        StagedGame game = new StagedGame(USE_MAP_SETTINGS, 1, 1, 2)
                .computer(3, 3)
                .play(0, 1)
                .allies(0, 9)
                .allies(1, 9);
        assertThat(game.outcome()).isEqualTo("0 v 1, watched by 23");
    }

    @Test
    void aWatchedDuelMayEndBeforeTheFirstBuilding() throws IOException {
        assertThat(new StagedGame(USE_MAP_SETTINGS, 1, 1, 2)
                        .lasts(20)
                        .play(0, 1)
                        .outcome())
                .isEqualTo("0 v 1, watched by 2");
        assertThat(new StagedGame(MELEE, 0, 0, 0).lasts(50).play(0, 1).outcome())
                .isEqualTo("0 v 1, watched by 2");
    }

    @Test
    void someoneWhoAttacksWithWorkersPlays() throws IOException {
        StagedGame game = new StagedGame(MELEE, 0, 0, 0)
                .lasts(240)
                .play(0)
                .trains(2, 1, SCV)
                .commandsUntil(2, 240);
        assertThat(game.outcome()).isEqualTo("0 v 2, watched by 1");
    }

    @Test
    void topVersusBottomMayHaveObserversOnEachSide() throws IOException {
        StagedGame game = new StagedGame(TOP_VS_BOTTOM, 1, 1, 2, 2).play(0, 3);
        assertThat(game.outcome()).isEqualTo("0 v 3, watched by 12");
    }

    @Test
    void topVersusBottomMayHaveASideOfObservers() throws IOException {
        StagedGame game = new StagedGame(TOP_VS_BOTTOM, 1, 1, 2, 2).play(0, 1).sharesVision(0, 2);
        assertThat(game.outcome()).isEqualTo("0 v 1, watched by 23");
    }

    @Test
    void someoneBeyondEvenTeamsWatches() throws IOException {
        StagedGame game = new StagedGame(TOP_VS_BOTTOM, 1, 1, 1, 2, 2).play(0, 1, 3, 4);
        assertThat(game.outcome()).isEqualTo("01 v 34, watched by 2");
    }

    @Test
    void someoneWhomTheOpponentsLetWatchIsNoTeamMate() throws IOException {
        StagedGame game =
                new StagedGame(TOP_VS_BOTTOM, 1, 1, 2, 2).play(0, 2, 3).sharesVision(2, 1, 3);
        assertThat(game.outcome()).isEqualTo("0 v 23, watched by 1");
    }

    @Test
    void aTeamMateWhoLeftDiedOrWasAwayIsNoObserver() throws IOException {
        assertThat(new StagedGame(TOP_VS_BOTTOM, 1, 1, 2, 2)
                        .play(0, 2, 3)
                        .leaves(1, 5)
                        .outcome())
                .isEqualTo("01 v 23, won by 23");
        assertThat(new StagedGame(TOP_VS_BOTTOM, 1, 1, 2, 2)
                        .play(0, 2, 3)
                        .playsUntil(1, 55)
                        .outcome())
                .isEqualTo("01 v 23");
        assertThat(new StagedGame(TOP_VS_BOTTOM, 1, 1, 2, 2).play(0, 2, 3).outcome())
                .isEqualTo("01 v 23");
        assertThat(new StagedGame(MELEE, 0, 0, 0, 0)
                        .play(0, 2, 3)
                        .team(9, 2, 3)
                        .allies(0, 9, 1)
                        .outcome())
                .isEqualTo("01 v 23");
    }

    @Test
    void teamMatesWhoTriedToPlayAreNoObserversThoughTwoRemain() throws IOException {
        StagedGame game = new StagedGame(TOP_VS_BOTTOM, 1, 1, 2, 2)
                .play(0, 2)
                .playsUntil(1, 55)
                .playsUntil(3, 40)
                .leaves(3, 40);
        assertThat(game.outcome()).isEqualTo("01 v 23");
    }

    @Test
    void someoneWhoDiedEarlyInAFreeForAllPlayed() throws IOException {
        StagedGame game = new StagedGame(FREE_FOR_ALL, 0, 0, 0).play(0, 1).playsUntil(2, 130);
        assertThat(game.outcome()).isEqualTo("0 v 1 v 2");
    }

    @Test
    void aTeamThatSharesABaseNeedsOnlyOneBuilder() throws IOException {
        assertThat(new StagedGame(TEAM_MELEE, 1, 1, 2, 2)
                        .play(0, 2)
                        .commandsUntil(1, 900)
                        .commandsUntil(3, 900)
                        .outcome())
                .isEqualTo("01 v 23");
        assertThat(new StagedGame(TEAM_MELEE, 1, 1, 2).play(0, 2).outcome()).isEqualTo("0 v 2, watched by 1");
    }

    @Test
    void aMemberOfATeamWithOneBaseMayWaitThroughTheOpening() throws IOException {
        StagedGame game = new StagedGame(TEAM_MELEE, 1, 1, 2, 2).lasts(120).play(0, 2);
        assertThat(game.outcome()).isEqualTo("01 v 23");
    }

    @Test
    void anObserverWhomBothPlayersLetWatchMayMoveUnitsAllGame() throws IOException {
        StagedGame game = new StagedGame(USE_MAP_SETTINGS, 1, 1, 1).play(0, 1).commandsUntil(2, 900);
        game.allies(0, 10).allies(1, 10).sharesVision(0, 2).sharesVision(1, 2);
        assertThat(game.outcome()).isEqualTo("0 v 1, watched by 2");
    }

    @Test
    void onAMapWithRulesOfItsOwnPeoplePlayWithoutBuilding() throws IOException {
        assertThat(new StagedGame(USE_MAP_SETTINGS, 1, 1, 2)
                        .play(0, 1)
                        .commandsUntil(2, 900)
                        .outcome())
                .isEqualTo("01 v 2");
        assertThat(new StagedGame(USE_MAP_SETTINGS, 1, 1, 1)
                        .computer(3, 2)
                        .builds(0, 9)
                        .builds(1, 9)
                        .trains(2, 9, MARINE)
                        .outcome())
                .isEqualTo("012 v 3");
    }

    @Test
    void aForceThatDoesNothingWatchesOnAnyMap() throws IOException {
        StagedGame game =
                new StagedGame(USE_MAP_SETTINGS, 1, 2, 3).commandsUntil(0, 900).commandsUntil(1, 900);
        assertThat(game.outcome()).isEqualTo("0 v 1, watched by 2");
    }

    @Test
    void aPersonMayWatchComputers() throws IOException {
        assertThat(new StagedGame(MELEE, 0).computer(1, 0).computer(2, 0).outcome())
                .isEqualTo("1 v 2, watched by 0");
        assertThat(new StagedGame(MELEE, 0, 0).computer(2, 0).play(1).outcome()).isEqualTo("1 v 2, watched by 0");
    }

    @Test
    void nobodyWatchesIfNoTwoPlayersStandOut() throws IOException {
        assertThat(new StagedGame(MELEE, 0, 0).play(0).outcome()).isEqualTo("0 v 1");
        assertThat(new StagedGame(MELEE, 0, 0, 0).play(0).outcome()).isEqualTo("0 v 1 v 2");
        assertThat(new StagedGame(MELEE, 0, 0, 0).lasts(10).play(0, 1).outcome())
                .isEqualTo("0 v 1 v 2");
    }
}

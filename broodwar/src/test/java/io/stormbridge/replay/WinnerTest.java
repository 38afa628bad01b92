package io.stormbridge.replay;

import static io.stormbridge.replay.GameType.GREED;
import static io.stormbridge.replay.GameType.MELEE;
import static io.stormbridge.replay.GameType.TOP_VS_BOTTOM;
import static io.stormbridge.replay.GameType.USE_MAP_SETTINGS;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Who won, in generated games. */
class WinnerTest {
    @Test
    void whateverPeopleDoTwoPlayAndNoObserverWins() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int[] storedTeams = random.ints(2 + random.nextInt(7), 0, 3).toArray();
            int seconds = 5 + random.nextInt(400);
            StagedGame game = new StagedGame(random.nextInt(17), storedTeams).lasts(seconds);
            for (int slot = 0; slot < storedTeams.length; slot++) {
                game.playsUntil(slot, random.nextBoolean() ? seconds : random.nextInt(3));
                game.allies(slot, random.nextInt(seconds), (slot + 1) % storedTeams.length);
                if (random.nextBoolean()) {
                    game.leaves(slot, random.nextInt(seconds));
                }
            }
            Analysis analysis = game.analysis();
            Map<Boolean, List<Integer>> teamsByWatching = analysis.players().stream()
                    .collect(partitioningBy(PlayerAnalysis::observer, mapping(PlayerAnalysis::team, toList())));
            assertThat(teamsByWatching.get(false))
                    .hasSizeGreaterThan(1)
                    .doesNotContain(0)
                    .noneMatch(teamsByWatching.get(true)::contains);
            analysis.winnerTeam()
                    .ifPresent(winner -> assertThat(teamsByWatching.get(false)).contains(winner));
        }
    }

    @Test
    void observersWhoStayLongestDoNotWin() throws IOException {
        StagedGame game = new StagedGame(USE_MAP_SETTINGS, 1, 1, 1, 2, 2)
                .play(0, 2)
                .leaves(2, 890)
                .leaves(0, 895);
        assertThat(game.outcome()).isEqualTo("0 v 2, watched by 134, won by 0");
    }

    @Test
    void anObserverWhoSavesOrLeavesDecidesNothing() throws IOException {
        assertThat(new StagedGame(MELEE, 0, 0, 0).play(0, 1).savedBy(2).outcome())
                .isEqualTo("0 v 1, watched by 2");
        assertThat(new StagedGame(MELEE, 0, 0, 0).play(0, 1).leaves(2, 890).outcome())
                .isEqualTo("0 v 1, watched by 2");
        assertThat(new StagedGame(MELEE, 0, 0, 0)
                        .play(0, 1)
                        .savedBy(2)
                        .leaves(0, 890)
                        .outcome())
                .isEqualTo("0 v 1, watched by 2, won by 1");
    }

    @Test
    void theSaverLeavesLast() throws IOException {
        assertThat(new StagedGame(MELEE, 0, 0, 0).play(0, 1).savedBy(0).outcome())
                .isEqualTo("0 v 1, watched by 2, won by 1");
        assertThat(new StagedGame(MELEE, 0, 0, 0)
                        .play(0, 1)
                        .savedBy(0)
                        .leaves(1, 890)
                        .outcome())
                .isEqualTo("0 v 1, watched by 2, won by 0");
    }

    @Test
    void leavingTwiceCountsOnce() throws IOException {
        StagedGame game = new StagedGame(MELEE, 0, 0, 0)
                .play(0, 1)
                .leaves(0, 880)
                .leaves(1, 885)
                .drops(0, 890);
        assertThat(game.outcome()).isEqualTo("0 v 1, watched by 2, won by 1");
    }

    @Test
    void aTeamStoredAsZeroCanWin() throws IOException {
        StagedGame game = new StagedGame(TOP_VS_BOTTOM, 0, 1).play(0, 1).leaves(1, 890);
        assertThat(game.outcome()).isEqualTo("0 v 1, won by 0");
    }

    @Test
    void aLargerTeamDoesNotWinByLosingAMember() throws IOException {
        StagedGame game =
                new StagedGame(TOP_VS_BOTTOM, 1, 1, 1, 2).play(0, 1, 2, 3).leaves(0, 890);
        assertThat(game.outcome()).isEqualTo("012 v 3");
    }

    @Test
    void aTeamMateWhoIsAwayDoesNotKeepTheTeamAlive() throws IOException {
        StagedGame game = new StagedGame(TOP_VS_BOTTOM, 1, 1, 2, 2)
                .play(0, 2, 3)
                .leaves(2, 500)
                .leaves(0, 890);
        assertThat(game.outcome()).isEqualTo("01 v 23, won by 23");
    }

    @Test
    void someoneWhoNeverPlayedDoesNotWin() throws IOException {
        StagedGame game = new StagedGame(MELEE, 0, 0).play(0).savedBy(0);
        assertThat(game.outcome()).isEqualTo("0 v 1");
    }

    @Test
    void nobodyWinsWhenTheSaverLosesTheConnection() throws IOException {
        assertThat(new StagedGame(MELEE, 0, 0, 0)
                        .play(0, 1)
                        .savedBy(0)
                        .drops(1, 890)
                        .drops(2, 890)
                        .outcome())
                .isEqualTo("0 v 1, watched by 2");
        assertThat(new StagedGame(MELEE, 0, 0, 0)
                        .play(0, 1)
                        .savedBy(0)
                        .drops(1, 890)
                        .outcome())
                .isEqualTo("0 v 1, watched by 2, won by 0");
    }

    @Test
    void leavingTellsNothingInAGameThatIsWonByScore() throws IOException {
        StagedGame game = new StagedGame(GREED, 0, 0).play(0, 1).leaves(0, 890);
        assertThat(game.outcome()).isEqualTo("0 v 1");
    }

    @Test
    void leavingTellsNothingAgainstComputers() throws IOException {
        StagedGame game = new StagedGame(MELEE, 0).computer(1, 0).play(0).savedBy(0);
        assertThat(game.outcome()).isEqualTo("0 v 1");
    }
}

package io.stormbridge.replay;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.internal.derive.ReplayAnalyzer;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;

/**
 * The facts about a game that a replay does not store, and that are computed from its commands and map. Actions per
 * minute and start positions are as the replay parser screp 1.13.3 defines them. Observers, teams and
 * the winner are worked out from what each person did, so they are estimates; RepASM has other rules for all of these.
 *
 * @param frames the length from the header or, where that is garbage, the frame of the last command
 * @param mapWidth in tiles, corrected from the map
 * @param mapHeight in tiles, corrected from the map
 * @param players ordered by team, and by slot within a team
 * @param matchup the races without observers, such as {@code PvT} or {@code ZZvPT}
 * @param winnerTeam a guess from who left first, which can be wrong; never the observers' team, and empty if there is
 *     no guess
 * @param partial whether the replay {@linkplain Replay#isPartial() is partial}. Without its map, the size is the
 *     header's and nobody has a start; without all commands, the values are of those that remain and there is no winner
 */
public record Analysis(
        int frames,
        int mapWidth,
        int mapHeight,
        List<PlayerAnalysis> players,
        String matchup,
        OptionalInt winnerTeam,
        boolean partial) {
    /** Copies the list. */
    public Analysis {
        players = List.copyOf(players);
    }

    /**
     * Works the values out.
     *
     * @throws BroodWarException if the replay's commands or map are damaged, unless it is partial
     */
    public static Analysis of(Replay replay) throws BroodWarException {
        return ReplayAnalyzer.analyze(replay);
    }

    /**
     * Returns the team, APM and other derived values of one of the replay's players.
     *
     * @throws IllegalArgumentException if nobody in this game has the player's slot
     */
    public PlayerAnalysis player(Player player) {
        return players.stream()
                .filter(each -> each.player().slot() == player.slot())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("this game has no player in slot " + player.slot()));
    }

    /**
     * Returns the players of the {@link #winnerTeam()}, or an empty list if there is no guess. A replay does not store
     * who won, so the answer can be wrong.
     */
    public List<PlayerAnalysis> winners() {
        return players.stream()
                .filter(player -> !player.observer() && winnerTeam.equals(OptionalInt.of(player.team())))
                .toList();
    }

    /** Returns how long the game takes at the fastest speed, at which nearly all are played. */
    public Duration duration() {
        return timeOf(frames);
    }

    /** Returns the time of a frame at the fastest speed. */
    public static Duration timeOf(int frame) {
        return Speed.FASTEST.timeOf(frame);
    }
}

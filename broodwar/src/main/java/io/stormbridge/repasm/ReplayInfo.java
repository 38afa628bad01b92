package io.stormbridge.repasm;

import io.stormbridge.replay.Text;
import java.util.List;
import java.util.Optional;

/**
 * A replay as {@code php_bw_load_replay} describes it.
 *
 * @param gameLength in seconds, from the header even where that is garbage
 * @param gameDate in Unix seconds; negative from 2038 on for replays before 1.18
 * @param gameName the game's title
 * @param gameType such as {@code Melee}, which also covers Team Melee; {@code Unknown} for ladder games
 * @param broodWar false for the original StarCraft
 * @param winner a guess, made only when exactly two humans play
 * @param fprep whether the file has the trailer of a first-person replay
 * @param rwt whether the file has the trailer of a replay with text
 * @param players in slot order, observers and computers included
 * @param teams empty unless some team has two members
 * @param matchup such as {@code TvZ} or {@code PPvZT}
 * @param version guessed from the date or, from 1.18 on, from the file's layout
 * @param map the map
 */
public record ReplayInfo(
        int gameLength,
        long gameDate,
        Text gameName,
        String gameType,
        boolean broodWar,
        Optional<WinnerInfo> winner,
        boolean fprep,
        boolean rwt,
        List<PlayerInfo> players,
        List<List<PlayerInfo>> teams,
        String matchup,
        VersionInfo version,
        MapInfo map) {
    /** Copies the lists. */
    public ReplayInfo {
        players = List.copyOf(players);
        teams = teams.stream().map(List::copyOf).toList();
    }

    /** Returns the number of players, observers and computers included. */
    public int numPlayer() {
        return players.size();
    }
}

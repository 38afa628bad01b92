package io.stormbridge.replay;

import java.util.List;
import java.util.OptionalInt;
import java.util.UUID;

/**
 * The data that ShieldBattery, a community service for playing StarCraft online, adds to the replays of its games.
 *
 * @param version the version of ShieldBattery
 * @param gameId the game's id there
 * @param gameBuild the build number of StarCraft
 * @param teamMainPlayers the main player of each of four teams, in the team game types
 * @param startingRaces the race that each of the 12 slots began with
 * @param userIds the ShieldBattery user of each of the first 8 slots
 * @param gameLogicVersion the version of ShieldBattery's changes to the rules; the oldest files have none
 */
public record ShieldBattery(
        String version,
        UUID gameId,
        int gameBuild,
        List<Integer> teamMainPlayers,
        List<Integer> startingRaces,
        List<Long> userIds,
        OptionalInt gameLogicVersion) {
    /** Copies the lists. */
    public ShieldBattery {
        teamMainPlayers = List.copyOf(teamMainPlayers);
        startingRaces = List.copyOf(startingRaces);
        userIds = List.copyOf(userIds);
    }
}

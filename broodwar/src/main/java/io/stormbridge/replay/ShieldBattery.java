package io.stormbridge.replay;

import java.util.UUID;

/**
 * What ShieldBattery adds to the replays of its games.
 *
 * @param version the version of ShieldBattery
 * @param gameId the game's id there
 */
public record ShieldBattery(String version, UUID gameId) {}

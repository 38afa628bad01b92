package io.stormbridge.server.batch;

/**
 * Says how many of the replays in a folder of results repeat a game.
 *
 * @param games the number of different games
 * @param duplicates the replays whose game an earlier record has too, so three copies of one game count as two
 * @param withoutKey the replays that could not be compared, because an older release recorded them without a key
 */
public record DuplicateCount(long games, long duplicates, long withoutKey) {}

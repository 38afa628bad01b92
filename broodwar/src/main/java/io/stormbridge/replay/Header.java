package io.stormbridge.replay;

import java.time.Instant;

/**
 * The settings of a game, as stored.
 *
 * @param engine 0 for StarCraft, 1 for Brood War
 * @param frames the length; garbage in some tournament files, for which {@link Analysis#frames()} has a substitute
 * @param startTime the random seed, which is the host's clock except in games between bots
 * @param title the name of the game
 * @param host who made the game
 * @param mapName at most 32 bytes of the map's name
 * @param mapWidth in tiles; 96 on maps that are really 112 wide, so prefer {@link Analysis#mapWidth()}
 * @param mapHeight in tiles, with the same fault
 * @param gameType see {@link GameType}
 * @param gameSubType in Top vs Bottom, the size of the first team
 * @param speed from 0 (slowest) to 6 (fastest)
 * @param tileset from 0 to 7
 */
public record Header(
        int engine,
        long frames,
        Instant startTime,
        Text title,
        Text host,
        Text mapName,
        int mapWidth,
        int mapHeight,
        int gameType,
        int gameSubType,
        int speed,
        int tileset) {}

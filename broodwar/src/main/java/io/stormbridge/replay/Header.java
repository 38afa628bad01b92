package io.stormbridge.replay;

import io.stormbridge.chk.Tileset;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * The settings of a game. The components are the numbers that the file stores; {@link #knownGameType()}, {@link
 * #knownSpeed()}, {@link #knownTileset()} and {@link #duration()} give them as types.
 *
 * @param engine 0 for StarCraft, 1 for Brood War
 * @param frames the length; garbage in some tournament files, for which {@link Analysis#frames()} has a substitute
 * @param startTime the random seed, which is the host's clock except in games between bots
 * @param title the name of the game
 * @param host who made the game
 * @param mapName at most 32 bytes of the map's name
 * @param mapWidth in tiles; 96 on maps that are really 112 wide, so prefer {@link Analysis#mapWidth()}
 * @param mapHeight in tiles, with the same fault
 * @param gameType the number of a {@link GameType}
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
        int tileset) {
    /** Returns the game type, or empty if the stored number has no name. */
    public Optional<GameType> knownGameType() {
        return GameType.of(gameType);
    }

    /** Returns the speed, or empty if the stored number is none of the game's seven. */
    public Optional<Speed> knownSpeed() {
        return Speed.of(speed);
    }

    /** Returns the tileset, which is the look of the terrain. Every stored number stands for one. */
    public Tileset knownTileset() {
        return Tileset.of(tileset);
    }

    /**
     * Returns how long the game takes at the fastest speed, as all times in this package do. For the time at another
     * speed, use {@link Speed#timeOf}. Some tournament files store a wrong length, which {@link Analysis#duration()}
     * corrects from the commands.
     */
    public Duration duration() {
        return Speed.FASTEST.timeOf(frames);
    }
}

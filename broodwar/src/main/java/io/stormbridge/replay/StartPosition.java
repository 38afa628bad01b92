package io.stormbridge.replay;

/**
 * Where a player started in a game. It is the map's {@link io.stormbridge.chk.StartLocation} for the player's slot,
 * with its direction.
 *
 * @param x in pixels, of which a tile has 32
 * @param y in pixels, from the top
 * @param direction as on a clock, from 1 to 12, seen from the centre of the map
 */
public record StartPosition(int x, int y, int direction) {}

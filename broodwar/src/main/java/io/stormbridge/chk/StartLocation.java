package io.stormbridge.chk;

/**
 * A place where a map lets a player start. Where a player did start in a game is a {@link
 * io.stormbridge.replay.StartPosition}.
 *
 * @param player the player, from 0
 * @param x the centre, in pixels from the left
 * @param y the centre, in pixels from the top
 */
public record StartLocation(int player, int x, int y) {}

package io.stormbridge.chk;

/**
 * Where a player starts.
 *
 * @param player the player, from 0
 * @param x the centre, in pixels from the left
 * @param y the centre, in pixels from the top
 */
public record StartLocation(int player, int x, int y) {}

package io.stormbridge.terrain;

/**
 * The length of the shortest way over the ground between two players' starts.
 *
 * @param fromPlayer the player with the lower number, from 0
 * @param toPlayer the other player
 * @param pixels the length of the way; a tile is 32 pixels wide
 * @param blocked whether every way is shut until minerals are mined out or neutral buildings are destroyed. The length
 *     is then that of the way without them
 */
public record StartDistance(int fromPlayer, int toPlayer, int pixels, boolean blocked) {}

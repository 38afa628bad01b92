package io.stormbridge.terrain;

/**
 * A start's natural expansion, which is the base that its player would take second.
 *
 * @param player whose start it is, from 0, as in {@link io.stormbridge.chk.StartLocation}
 * @param base the expansion
 * @param pixels the ground distance from the start to the middle of the expansion's main building
 */
public record Natural(int player, Base base, int pixels) {}

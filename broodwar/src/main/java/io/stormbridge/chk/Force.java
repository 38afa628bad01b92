package io.stormbridge.chk;

/**
 * One of a map's four teams.
 *
 * @param name the name in the lobby; if it is empty, the game numbers the force
 * @param randomStart whether its players' start locations are shuffled
 * @param allied whether its players start as allies
 * @param alliedVictory whether they win together
 * @param sharedVision whether they see what the others see
 */
public record Force(String name, boolean randomStart, boolean allied, boolean alliedVictory, boolean sharedVision) {}

package io.stormbridge.terrain;

/**
 * A site for a main building, which is a Command Center, a Hatchery or a Nexus, with the resources that it serves. The
 * building covers 4 x 3 tiles.
 *
 * @param tileX the column of the building's top left tile
 * @param tileY the row of that tile
 * @param minerals the number of mineral fields, without those that only block a way
 * @param geysers the number of gas geysers
 * @param start whether a player starts here; such a base can be without resources
 */
public record Base(int tileX, int tileY, int minerals, int geysers, boolean start) {}

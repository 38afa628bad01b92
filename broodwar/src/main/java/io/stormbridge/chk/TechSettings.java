package io.stormbridge.chk;

/**
 * What a map changes about a tech.
 *
 * @param tech the tech, with an id up to 43, or to 23 before Brood War
 * @param useDefaults whether the game ignores the numbers
 * @param minerals the cost of research
 * @param gas the cost of research
 * @param time the frames that research takes
 * @param energy the cost of each use
 * @param availability who has it or can get it, whatever {@code useDefaults} says
 */
public record TechSettings(
        Tech tech,
        boolean useDefaults,
        int minerals,
        int gas,
        int time,
        int energy,
        PerPlayer<Availability> availability) {
    /** Whether a player can research a tech, or starts with it. */
    public enum Availability {
        DISABLED,
        ENABLED,
        RESEARCHED
    }
}

package io.stormbridge.chk;

/**
 * What a map changes about an upgrade.
 *
 * @param upgrade the upgrade, with an id up to 60, or to 45 before Brood War
 * @param useDefaults whether the game ignores the costs and times
 * @param minerals the cost of the first level
 * @param mineralsPerLevel what each further level adds
 * @param gas the cost of the first level
 * @param gasPerLevel what each further level adds
 * @param time the frames that the first level takes
 * @param timePerLevel what each further level adds
 * @param levels how far players are and can get, whatever {@code useDefaults} says
 */
public record UpgradeSettings(
        Upgrade upgrade,
        boolean useDefaults,
        int minerals,
        int mineralsPerLevel,
        int gas,
        int gasPerLevel,
        int time,
        int timePerLevel,
        PerPlayer<Levels> levels) {
    /**
     * A player's range of levels.
     *
     * @param start the level when the game starts
     * @param max the highest level
     */
    public record Levels(int start, int max) {}
}

package io.stormbridge.chk;

/**
 * What a map changes about a type of unit. Each {@code with} method turns {@code useDefaults} off, after which the game
 * takes all the numbers from here, and the damage from the unit's {@link WeaponSettings}. Editors usually store the
 * game's own numbers there; a map without this table has zeros.
 *
 * @param unit the type, with an id up to 227
 * @param useDefaults whether the game ignores the name and the numbers
 * @param name the name, or the empty string for the usual one
 * @param hitPoints in steps of 1/256
 * @param shields the full shields
 * @param armor the armour before upgrades
 * @param buildTime in frames
 * @param minerals the cost
 * @param gas the cost
 * @param buildable who can build it, whatever {@code useDefaults} says
 */
public record UnitSettings(
        UnitType unit,
        boolean useDefaults,
        String name,
        double hitPoints,
        int shields,
        int armor,
        int buildTime,
        int minerals,
        int gas,
        PerPlayer<Boolean> buildable) {
    /** Returns a copy with another name. */
    public UnitSettings withName(String name) {
        return new UnitSettings(unit, false, name, hitPoints, shields, armor, buildTime, minerals, gas, buildable);
    }

    /** Returns a copy that takes more or less to kill. */
    public UnitSettings withDefense(double hitPoints, int shields, int armor) {
        return new UnitSettings(unit, false, name, hitPoints, shields, armor, buildTime, minerals, gas, buildable);
    }

    /** Returns a copy that takes more or less to build. */
    public UnitSettings withCost(int minerals, int gas, int buildTime) {
        return new UnitSettings(unit, false, name, hitPoints, shields, armor, buildTime, minerals, gas, buildable);
    }
}

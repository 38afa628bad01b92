package io.stormbridge.chk;

/**
 * The damage that a map sets for a weapon. The game uses it only if {@code useDefaults} is off in the
 * {@link UnitSettings} of the weapon's unit.
 *
 * @param weapon the entry of the game's weapon table: up to 129, or to 99 before Brood War
 * @param damage before upgrades
 * @param damagePerUpgrade what each level adds
 */
public record WeaponSettings(int weapon, int damage, int damagePerUpgrade) {}

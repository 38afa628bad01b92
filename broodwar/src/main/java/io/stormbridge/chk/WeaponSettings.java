package io.stormbridge.chk;

/**
 * A weapon's damage, which counts where its unit's {@link UnitSettings} do.
 *
 * @param weapon the entry of the game's weapon table: up to 129, or to 99 before Brood War
 * @param damage before upgrades
 * @param damagePerUpgrade what each level adds
 */
public record WeaponSettings(int weapon, int damage, int damagePerUpgrade) {}

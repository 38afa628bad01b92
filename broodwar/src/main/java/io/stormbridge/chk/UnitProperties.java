package io.stormbridge.chk;

/**
 * A set of properties, such as hit points, that a trigger can give to the units that it creates. The fields mean the
 * same as in a {@link Unit}.
 *
 * @param number what triggers call it, 1 to 64
 * @param validStates which bits of {@code states} apply
 * @param validFields which of the fields apply
 * @param hitPointsPercent the share of full hit points
 * @param shieldsPercent the share of full shields
 * @param energyPercent the share of full energy
 * @param resources the minerals or gas held
 * @param hangarCount the number of interceptors or scarabs
 * @param states 1 cloaked, 2 burrowed, 4 lifted, 8 hallucination, 0x10 invincible
 */
public record UnitProperties(
        int number,
        int validStates,
        int validFields,
        int hitPointsPercent,
        int shieldsPercent,
        int energyPercent,
        long resources,
        int hangarCount,
        int states) {}

package io.stormbridge.repasm;

import io.stormbridge.replay.Text;

/**
 * A player as RepASM describes one.
 *
 * @param name made distinct from the others with {@code .2}
 * @param race 0 Zerg, 1 Terran, 2 Protoss
 * @param number the slot
 * @param apm commands per minute after the first two minutes
 * @param human whether a person plays
 * @param color the colour's number
 * @param colorName such as {@code Red}, or {@code Unsupported}
 * @param colorHtml as 0xRRGGBB; 0 for a map's colours from 12 up
 * @param observer whether the player is not the computer's and never placed or morphed a building
 * @param startingLocation4 3, 6, 9 or 12 o'clock; -1 exactly due left of the centre
 * @param startingLocation12 1 to 12 o'clock; -1 exactly due left of the centre
 * @param normXpos the start as a fraction of the map's width
 * @param normYpos the start as a fraction of the map's height
 * @param didLeave whether the player left before the replay ends
 * @param leaveStamp the second of leaving, or 0
 */
public record PlayerInfo(
        Text name,
        int race,
        int number,
        int apm,
        boolean human,
        int color,
        String colorName,
        int colorHtml,
        boolean observer,
        int startingLocation4,
        int startingLocation12,
        double normXpos,
        double normYpos,
        boolean didLeave,
        int leaveStamp) {
    /** Returns {@code Zerg}, {@code Terran}, {@code Protoss} or {@code Unknown}. */
    public String raceName() {
        return switch (race) {
            case 0 -> "Zerg";
            case 1 -> "Terran";
            case 2 -> "Protoss";
            default -> "Unknown";
        };
    }

    /** Returns whether the slot is anything but a human's. */
    public boolean computer() {
        return !human;
    }
}

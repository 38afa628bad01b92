package io.stormbridge.chk;

/**
 * One of a map's twelve players. Only the first eight can play, and have a force and a colour of their choice.
 *
 * @param controller who plays
 * @param race with what
 * @param force the index among {@link Scenario#forces}
 * @param color the colour; a mixed one needs a Remastered {@linkplain Scenario#version version}
 */
public record PlayerSlot(Controller controller, Race race, int force, PlayerColor color) {
    /** Who plays in a slot, in the order of the stored numbers. Any other number shows as {@code INACTIVE}. */
    public enum Controller {
        INACTIVE,
        COMPUTER_IN_GAME,
        HUMAN_IN_GAME,
        RESCUABLE,
        UNUSED,
        COMPUTER,
        HUMAN,
        NEUTRAL,
        CLOSED
    }

    /** A slot's race, in the order of the stored numbers. Any other number shows as {@code INACTIVE}. */
    public enum Race {
        ZERG,
        TERRAN,
        PROTOSS,
        INDEPENDENT,
        NEUTRAL,
        USER_CHOICE,
        RANDOM,
        INACTIVE
    }
}

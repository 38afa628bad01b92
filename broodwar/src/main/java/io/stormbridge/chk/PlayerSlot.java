package io.stormbridge.chk;

/**
 * One of a map's twelve players. Only the first eight can play, and have a force and a colour of their choice.
 * Whoever filled the slot in a game is a {@link io.stormbridge.replay.Player} of its replay.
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

    /**
     * The race of a map's slot or of a replay's player, in the order of the stored numbers. In a map, any other number
     * shows as {@code INACTIVE}. A replay's player has one of the first three.
     */
    public enum Race {
        ZERG("Zerg"),
        TERRAN("Terran"),
        PROTOSS("Protoss"),
        INDEPENDENT("Independent"),
        NEUTRAL("Neutral"),
        USER_CHOICE("User Choice"),
        RANDOM("Random"),
        INACTIVE("Inactive");

        private final String label;

        Race(String label) {
            this.label = label;
        }

        /** Returns the name for people, such as {@code Zerg}. */
        public String label() {
            return label;
        }
    }
}

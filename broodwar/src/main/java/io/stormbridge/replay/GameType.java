package io.stormbridge.replay;

import java.util.Arrays;
import java.util.Optional;

/** The game types that have a name. Other numbers occur, so {@link Header#gameType()} keeps the number. */
public enum GameType {
    NONE(0, "None"),
    CUSTOM(1, "Custom"),
    MELEE(2, "Melee"),
    FREE_FOR_ALL(3, "Free For All"),
    ONE_ON_ONE(4, "One on One"),
    CAPTURE_THE_FLAG(5, "Capture The Flag"),
    GREED(6, "Greed"),
    SLAUGHTER(7, "Slaughter"),
    SUDDEN_DEATH(8, "Sudden Death"),
    LADDER(9, "Ladder"),
    USE_MAP_SETTINGS(10, "Use Map Settings"),
    TEAM_MELEE(11, "Team Melee"),
    TEAM_FREE_FOR_ALL(12, "Team Free For All"),
    TEAM_CAPTURE_THE_FLAG(13, "Team Capture The Flag"),
    TOP_VS_BOTTOM(15, "Top vs Bottom"),
    IRON_MAN_LADDER(16, "Iron Man Ladder");

    private final int id;
    private final String label;

    GameType(int id, String label) {
        this.id = id;
        this.label = label;
    }

    /** Returns the type with this number, if it has a name. */
    public static Optional<GameType> of(int id) {
        return Arrays.stream(values()).filter(type -> type.id == id).findFirst();
    }

    /** Returns the number in the file. */
    public int id() {
        return id;
    }

    /** Returns the name that the game shows. */
    public String label() {
        return label;
    }
}

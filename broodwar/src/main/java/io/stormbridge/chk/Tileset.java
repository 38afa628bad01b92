package io.stormbridge.chk;

/** The look of a map's terrain. */
public enum Tileset {
    BADLANDS(0, "badlands", "Badlands"),
    SPACE_PLATFORM(1, "platform", "Space Platform"),
    INSTALLATION(2, "install", "Installation"),
    ASH_WORLD(3, "ashworld", "Ash World"),
    JUNGLE(4, "jungle", "Jungle World"),
    DESERT(5, "desert", "Desert"),
    ICE(6, "ice", "Ice"),
    TWILIGHT(7, "twilight", "Twilight");

    private final int id;
    private final String fileName;
    private final String displayName;

    Tileset(int id, String fileName, String displayName) {
        this.id = id;
        this.fileName = fileName;
        this.displayName = displayName;
    }

    /** Returns the tileset with this number. Like the game, it looks only at the low three bits. */
    public static Tileset of(int id) {
        return values()[id & 7];
    }

    /** Returns the number that maps store, 0 to 7. */
    public int id() {
        return id;
    }

    /** Returns the name of the game's graphics files, without folder or extension. */
    public String fileName() {
        return fileName;
    }

    /** Returns the name for people, such as {@code Jungle World}. */
    public String displayName() {
        return displayName;
    }
}

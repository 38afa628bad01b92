package io.stormbridge.replay.internal.decode;

/** Offsets and sizes in a replay's unpacked header. */
public final class HeaderLayout {
    public static final int ENGINE = 0x00;
    public static final int FRAMES = 0x01;
    public static final int START_TIME = 0x08;
    public static final int TITLE = 0x18;
    /** The game fills 24 bytes at most; the four after them are zero, unless another tool has lengthened the title. */
    public static final int TITLE_SIZE = 28;

    public static final int MAP_WIDTH = 0x34;
    public static final int MAP_HEIGHT = 0x36;
    public static final int SPEED = 0x3A;
    public static final int GAME_TYPE = 0x3C;
    public static final int GAME_SUB_TYPE = 0x3E;
    public static final int TILESET = 0x44;
    public static final int HOST = 0x48;
    public static final int MAP_NAME = 0x61;
    public static final int MAP_NAME_SIZE = 32;
    public static final int TEMPLATE_GAME_TYPE = 0x81;
    public static final int COLORS = 0x251;
    public static final int COLOR_COUNT = 8;

    public static final int SLOT_COUNT = 12;
    public static final int SLOT_NUMBER = 0;
    public static final int SLOT_PLAYER_ID = 4;
    public static final int SLOT_TYPE = 8;
    public static final int SLOT_RACE = 9;
    public static final int SLOT_TEAM = 10;
    public static final int SLOT_NAME = 11;
    public static final int NAME_SIZE = 25;

    private static final int SLOTS = 0xA1;
    private static final int SLOT_SIZE = 36;

    private HeaderLayout() {}

    /** Returns where the record of a slot starts. */
    public static int slot(int index) {
        return SLOTS + index * SLOT_SIZE;
    }
}

package io.stormbridge.replay;

import java.util.Arrays;

/**
 * The kinds of command that a replay can hold. Version 1.21 widened unit tags, which identify units, to 32 bits. The
 * commands that hold tags therefore have a second form, whose name ends in {@code _1_21}.
 */
public enum CommandType {
    KEEP_ALIVE(0x05, "Keep Alive", 0),
    SAVE_GAME(0x06, "Save Game", Length.REST),
    LOAD_GAME(0x07, "Load Game", Length.REST),
    RESTART_GAME(0x08, "Restart Game", 0),
    SELECT(0x09, "Select", Length.SHORT_TAGS),
    SELECT_ADD(0x0A, "Select Add", Length.SHORT_TAGS),
    SELECT_REMOVE(0x0B, "Select Remove", Length.SHORT_TAGS),
    BUILD(0x0C, "Build", 7),
    VISION(0x0D, "Vision", 2),
    ALLIANCE(0x0E, "Alliance", 4),
    GAME_SPEED(0x0F, "Game Speed", 1),
    PAUSE(0x10, "Pause", 0),
    RESUME(0x11, "Resume", 0),
    CHEAT(0x12, "Cheat", 4),
    HOTKEY(0x13, "Hotkey", 2),
    RIGHT_CLICK(0x14, "Right Click", 9),
    TARGETED_ORDER(0x15, "Targeted Order", 10),
    CANCEL_BUILD(0x18, "Cancel Build", 0),
    CANCEL_MORPH(0x19, "Cancel Morph", 0),
    STOP(0x1A, "Stop", 1),
    CARRIER_STOP(0x1B, "Carrier Stop", 0),
    REAVER_STOP(0x1C, "Reaver Stop", 0),
    ORDER_NOTHING(0x1D, "Order Nothing", 0),
    RETURN_CARGO(0x1E, "Return Cargo", 1),
    TRAIN(0x1F, "Train", 2),
    CANCEL_TRAIN(0x20, "Cancel Train", 2),
    CLOAK(0x21, "Cloak", 1),
    DECLOAK(0x22, "Decloak", 1),
    UNIT_MORPH(0x23, "Unit Morph", 2),
    UNSIEGE(0x25, "Unsiege", 1),
    SIEGE(0x26, "Siege", 1),
    TRAIN_FIGHTER(0x27, "Train Fighter", 0),
    UNLOAD_ALL(0x28, "Unload All", 1),
    UNLOAD(0x29, "Unload", 2),
    MERGE_ARCHON(0x2A, "Merge Archon", 0),
    HOLD_POSITION(0x2B, "Hold Position", 1),
    BURROW(0x2C, "Burrow", 1),
    UNBURROW(0x2D, "Unburrow", 1),
    CANCEL_NUKE(0x2E, "Cancel Nuke", 0),
    LIFT_OFF(0x2F, "Lift Off", 4),
    TECH(0x30, "Tech", 1),
    CANCEL_TECH(0x31, "Cancel Tech", 0),
    UPGRADE(0x32, "Upgrade", 1),
    CANCEL_UPGRADE(0x33, "Cancel Upgrade", 0),
    CANCEL_ADDON(0x34, "Cancel Addon", 0),
    BUILDING_MORPH(0x35, "Building Morph", 2),
    STIM(0x36, "Stim", 0),
    SYNC(0x37, "Sync", 6),
    VOICE_ENABLE(0x38, "Voice Enable", 0),
    VOICE_DISABLE(0x39, "Voice Disable", 0),
    VOICE_SQUELCH(0x3A, "Voice Squelch", 1),
    VOICE_UNSQUELCH(0x3B, "Voice Unsquelch", 1),
    START_GAME(0x3C, "Start Game", 0),
    DOWNLOAD_PERCENTAGE(0x3D, "Download Percentage", 1),
    CHANGE_GAME_SLOT(0x3E, "Change Game Slot", 5),
    NEW_NET_PLAYER(0x3F, "New Net Player", 7),
    JOINED_GAME(0x40, "Joined Game", 17),
    CHANGE_RACE(0x41, "Change Race", 2),
    TEAM_GAME_TEAM(0x42, "Team Game Team", 1),
    UMS_TEAM(0x43, "UMS Team", 1),
    MELEE_TEAM(0x44, "Melee Team", 2),
    SWAP_PLAYERS(0x45, "Swap Players", 2),
    SAVED_DATA(0x48, "Saved Data", 12),
    BRIEFING_START(0x54, "Briefing Start", 0),
    LATENCY(0x55, "Latency", 1),
    REPLAY_SPEED(0x56, "Replay Speed", 9),
    LEAVE_GAME(0x57, "Leave Game", 1),
    MINIMAP_PING(0x58, "Minimap Ping", 4),
    MERGE_DARK_ARCHON(0x5A, "Merge Dark Archon", 0),
    MAKE_GAME_PUBLIC(0x5B, "Make Game Public", 0),
    CHAT(0x5C, "Chat", 81),
    SET_TURN_RATE(0x5F, "Set Turn Rate", 1),
    RIGHT_CLICK_1_21(0x60, "Right Click", 11),
    TARGETED_ORDER_1_21(0x61, "Targeted Order", 12),
    UNLOAD_1_21(0x62, "Unload", 4),
    SELECT_1_21(0x63, "Select", Length.LONG_TAGS),
    SELECT_ADD_1_21(0x64, "Select Add", Length.LONG_TAGS),
    SELECT_REMOVE_1_21(0x65, "Select Remove", Length.LONG_TAGS),
    NEW_NETWORK_SPEED(0x66, "New Network Speed", 3),
    /** An id that is not known, or a command that its group cuts short. Its payload is the rest of the group. */
    UNKNOWN(-1, "Unknown", Length.REST);

    /** Stands in for a payload length that is not fixed. */
    static final class Length {
        static final int REST = -1;
        /** A count and that many tags; the value is the size of a tag, negated. */
        static final int SHORT_TAGS = -2;

        static final int LONG_TAGS = -4;

        private Length() {}
    }

    private static final CommandType[] BY_ID = new CommandType[256];

    static {
        Arrays.fill(BY_ID, UNKNOWN);
        for (CommandType type : values()) {
            if (type != UNKNOWN) {
                BY_ID[type.id] = type;
            }
        }
    }

    private final int id;
    private final String label;
    private final int length;

    CommandType(int id, String label, int length) {
        this.id = id;
        this.label = label;
        this.length = length;
    }

    /** Returns the type with this id, or {@link #UNKNOWN}. */
    public static CommandType of(int id) {
        return id >= 0 && id < BY_ID.length ? BY_ID[id] : UNKNOWN;
    }

    /** Returns the id in the file; -1 for {@link #UNKNOWN}. */
    public int id() {
        return id;
    }

    /** Returns the English name, which the two forms of a command share. */
    public String label() {
        return label;
    }

    int length() {
        return length;
    }
}

package io.stormbridge.replay.internal.derive;

import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.CommandType;
import java.util.Arrays;

/** Counts a replay's commands by their id. The analysis fills it in, which saves a report a second walk over them. */
public final class CommandCounts {
    /** How many ids there can be. */
    public static final int IDS = 256;

    private final int[] byId = new int[IDS];
    private int unknown;

    void count(CommandCursor command) {
        if (command.type() == CommandType.UNKNOWN) {
            unknown++;
        } else {
            byId[command.id()]++;
        }
    }

    /** Returns how many commands with this id could be decoded. */
    public int withId(int id) {
        return byId[id];
    }

    /** Returns how many commands could be decoded. */
    public int known() {
        return Arrays.stream(byId).sum();
    }

    /** Returns how many commands were unknown or cut short. */
    public int unknown() {
        return unknown;
    }
}

package io.stormbridge.repasm.internal.replay;

import static io.stormbridge.replay.internal.decode.CommandLayout.ORDER_LAND;

import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.CommandType;
import java.util.Arrays;

/**
 * Gathers, in one pass over a replay's commands, what RepASM's rules need to know about each player: the number of
 * commands, whether they built anything, their allies and when they left. It also remembers who gave the last commands,
 * for guessing the winner.
 */
final class CommandTally {
    /** How many of the last commands are remembered; a power of two. */
    private static final int RECENT = 64;

    private static final int PLAYER_IDS = 256;
    private static final int NEVER = -1;
    private static final int UNCOUNTED_SECONDS = 120;
    private static final int FIRST_COUNTED_FRAME = RepAsmClock.frames(UNCOUNTED_SECONDS);
    private static final int ALLY_SLOTS = 8;

    private final long gameFrames;
    private final int[] counted = new int[PLAYER_IDS];
    private final boolean[] constructs = new boolean[PLAYER_IDS];
    private final int[] firstLeave = new int[PLAYER_IDS];
    private final int[] lastLeave = new int[PLAYER_IDS];
    private final int[] allianceBits = new int[PLAYER_IDS];
    private final byte[] recentIds = new byte[RECENT];
    private int total;

    CommandTally(RepAsmCursor cursor, long gameFrames) {
        this.gameFrames = gameFrames;
        Arrays.fill(firstLeave, NEVER);
        CommandCursor command = cursor.command();
        while (cursor.next()) {
            int player = command.playerId();
            recentIds[total++ & (RECENT - 1)] = (byte) player;
            if (command.frame() >= FIRST_COUNTED_FRAME) {
                counted[player]++;
            }
            CommandType type = command.type();
            if (isConstruction(command)) {
                constructs[player] = true;
            } else if (type == CommandType.ALLIANCE) {
                ally(command);
            } else if (type == CommandType.LEAVE_GAME) {
                leave(command);
            }
        }
    }

    /** Tells whether a command places or morphs a building. Landing a building does not count. */
    static boolean isConstruction(CommandCursor command) {
        CommandType type = command.type();
        return (type == CommandType.BUILD || type == CommandType.BUILDING_MORPH) && command.u8(0) != ORDER_LAND;
    }

    /** Only the first half of the game counts, and nothing is ever withdrawn. */
    private void ally(CommandCursor command) {
        if (RepAsmClock.seconds(command.frame()) < RepAsmClock.seconds(gameFrames / 2)) {
            allianceBits[command.playerId()] |= command.u16(0);
        }
    }

    private void leave(CommandCursor command) {
        if (!left(command.playerId())) {
            firstLeave[command.playerId()] = command.frame();
        }
        lastLeave[command.playerId()] = command.frame();
    }

    int apm(int id) {
        int seconds = RepAsmClock.seconds(left(id) ? lastLeave[id] : gameFrames) - UNCOUNTED_SECONDS;
        return canCommand(id) && seconds > 0 ? RepAsmClock.perMinute(counted[id], seconds) : 0;
    }

    boolean constructs(int id) {
        return canCommand(id) && constructs[id];
    }

    boolean left(int id) {
        return canCommand(id) && firstLeave[id] != NEVER;
    }

    int leaveSecond(int id) {
        return left(id) ? RepAsmClock.seconds(firstLeave[id]) : 0;
    }

    /** Returns whether a player has allied with a slot and shared victory with it; a plain alliance is not enough. */
    boolean declares(int id, int slot) {
        return canCommand(id) && slot >= 0 && slot < ALLY_SLOTS && (allianceBits[id] & (2 << (2 * slot))) != 0;
    }

    int total() {
        return total;
    }

    /** Returns who gave one of the last commands, 0 being the very last. */
    int recentId(int fromEnd) {
        return recentIds[(total - 1 - fromEnd) & (RECENT - 1)] & 0xFF;
    }

    private static boolean canCommand(int id) {
        return id >= 0 && id < PLAYER_IDS;
    }
}

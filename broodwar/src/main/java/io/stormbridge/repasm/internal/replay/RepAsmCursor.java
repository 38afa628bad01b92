package io.stormbridge.repasm.internal.replay;

import io.stormbridge.replay.CommandCursor;
import java.util.stream.IntStream;

/**
 * Steps through a replay's commands as RepASM does. Commands are stored in groups, and in a replay from before 1.18, a
 * command that RepASM does not know takes up the rest of its group.
 */
final class RepAsmCursor {
    private static final boolean[] KNOWN = new boolean[256];

    static {
        IntStream.of(
                        0x09, 0x0A, 0x0B, 0x0C, 0x0D, 0x0E, 0x13, 0x14, 0x15, 0x18, 0x19, 0x1A, 0x1E, 0x1F, 0x20, 0x23,
                        0x25, 0x26, 0x27, 0x28, 0x29, 0x2A, 0x2B, 0x2C, 0x2D, 0x2E, 0x2F, 0x30, 0x31, 0x32, 0x35, 0x36,
                        0x57, 0x5A)
                .forEach(id -> KNOWN[id] = true);
        // Cloak, decloak, the two cancels, the ping and chat: common in real games, and misread by the original.
        IntStream.of(0x21, 0x22, 0x33, 0x34, 0x58, 0x5C).forEach(id -> KNOWN[id] = true);
    }

    private final CommandCursor command;
    private final boolean modern;

    /** @param modern whether the file is from 1.18 on; RepASM read no such file, so its quirk is not applied */
    RepAsmCursor(CommandCursor command, boolean modern) {
        this.command = command;
        this.modern = modern;
    }

    /** Moves {@link #command()} on, and returns whether there is another. */
    boolean next() {
        if (!command.next()) {
            return false;
        }
        if (!modern && !KNOWN[command.id()]) {
            command.extendToEndOfGroup();
        }
        return true;
    }

    CommandCursor command() {
        return command;
    }
}

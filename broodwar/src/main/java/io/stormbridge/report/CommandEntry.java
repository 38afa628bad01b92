package io.stormbridge.report;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.Commands;
import io.stormbridge.replay.Replay;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * A command as plain values, named as in its JSON.
 *
 * @param frame when it was given
 * @param playerId the {@code id} of who gave it; for chat, of whoever saved the replay
 * @param id the command's id in the file
 * @param type its English name, or {@code Unknown}
 * @param payload the bytes after the id, in hexadecimal
 */
public record CommandEntry(int frame, int playerId, int id, String type, String payload) {
    /**
     * Returns a replay's commands in order. Each entry is made when it is reached, since there can be millions.
     *
     * @throws BroodWarException if the commands are cut short, damaged or too large
     */
    public static Iterable<CommandEntry> allOf(Replay replay) throws BroodWarException {
        Commands commands = replay.commands();
        return () -> new Entries(commands.cursor());
    }

    private static final class Entries implements Iterator<CommandEntry> {
        private final CommandCursor command;
        private boolean more;

        Entries(CommandCursor command) {
            this.command = command;
            this.more = command.next();
        }

        @Override
        public boolean hasNext() {
            return more;
        }

        @Override
        public CommandEntry next() {
            if (!more) {
                throw new NoSuchElementException();
            }
            CommandEntry entry = new CommandEntry(
                    command.frame(),
                    command.playerId(),
                    command.id(),
                    command.type().label(),
                    HexFormat.of().formatHex(command.payload()));
            more = command.next();
            return entry;
        }
    }
}

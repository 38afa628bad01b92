package io.stormbridge.report.internal.detail;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.Command;
import io.stormbridge.replay.Commands;
import io.stormbridge.replay.Replay;
import java.util.HexFormat;
import java.util.Map;

/**
 * A command as plain values, named as in its JSON.
 *
 * @param frame when it was given
 * @param playerId the {@code id} of who gave it; for chat, of whoever saved the replay
 * @param id the command's id in the file
 * @param type its English name; {@code Land} for a landing, which has the id of {@code Build}; or {@code Unknown}
 * @param arguments the components of its {@link Command} record; units, orders, techs and upgrades by name
 * @param payload the bytes after the id, in hexadecimal
 */
public record CommandEntry(
        int frame, int playerId, int id, String type, Map<String, Object> arguments, String payload) {
    /**
     * Returns a replay's commands in order. Each entry is made when it is reached, since there can be millions.
     *
     * @throws BroodWarException if the commands are cut short, damaged or too large
     */
    public static Iterable<CommandEntry> allOf(Replay replay) throws BroodWarException {
        Commands commands = replay.commands();
        return () -> commands.stream().map(CommandEntry::of).iterator();
    }

    /** Describes one command. */
    public static CommandEntry of(Command command) {
        return new CommandEntry(
                command.frame(),
                command.playerId(),
                command.raw().id(),
                command instanceof Command.Land ? "Land" : command.type().label(),
                CommandArguments.of(command),
                HexFormat.of().formatHex(command.raw().payload()));
    }
}

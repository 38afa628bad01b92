package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.CompletionCommand;
import io.stormbridge.cli.support.StormbridgeCommand;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;

/**
 * The {@code mpq} command, which groups the subcommands for archives. When the program is started under the name
 * {@code mpqcli}, this is the top-level command.
 */
@Command(name = "mpq", description = "Work with MPQ archives.", synopsisSubcommandLabel = "COMMAND")
public final class MpqCommand extends StormbridgeCommand {
    /** The tool whose flags and output these commands have. */
    public static final String MPQCLI = "mpqcli";
    /** What that tool exits with when it rejects an argument. */
    public static final int MPQCLI_WRONG_USE = 105;

    /** Returns the subcommands. They are not in the annotation, since picocli would build them all at every start. */
    public static List<Class<?>> commands() {
        return List.of(
                ListCommand.class,
                InfoCommand.class,
                ReadCommand.class,
                ExtractCommand.class,
                CreateCommand.class,
                AddCommand.class,
                RemoveCommand.class,
                RenameCommand.class,
                CompactCommand.class,
                RebuildCommand.class,
                VerifyCommand.class,
                DiffCommand.class,
                ManifestCommand.class,
                VersionCommand.class,
                AboutCommand.class,
                CompletionCommand.class);
    }

    /** Returns a new subcommand of this name, if it is one that can start without the parser. */
    public static @Nullable StormbridgeCommand plain(String name) {
        return switch (name) {
            case "list" -> new ListCommand();
            case "extract" -> new ExtractCommand();
            default -> null;
        };
    }

    @Override
    protected int run(CommandStreams streams) {
        spec.commandLine().usage(streams.err(), Help.Ansi.OFF);
        return WRONG_USE;
    }
}

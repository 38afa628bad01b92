package io.stormbridge.cli.mpq;

import io.stormbridge.cli.frame.StormbridgeCommand;
import io.stormbridge.cli.frame.Streams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;

/** Holds the commands that work on archives. */
@Command(
        name = "mpq",
        description = "Work with MPQ archives.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = ManifestCommand.class)
public final class MpqCommand extends StormbridgeCommand {
    @Override
    protected int run(Streams streams) {
        spec.commandLine().usage(streams.err(), Help.Ansi.OFF);
        return WRONG_USE;
    }
}

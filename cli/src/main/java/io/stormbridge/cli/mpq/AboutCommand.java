package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.ProgramVersion;
import io.stormbridge.cli.support.StormbridgeCommand;
import java.io.IOException;
import picocli.CommandLine.Command;

/** The {@code mpq about} command, which prints the program's name, version, licence and dependencies. */
@Command(name = "about", description = "Show what this program is.")
final class AboutCommand extends StormbridgeCommand {
    @Override
    protected int run(CommandStreams streams) throws IOException {
        streams.println("Name: Stormbridge");
        streams.println("Version: " + ProgramVersion.text());
        streams.println("License: MIT");
        streams.println("Compatible with: mpqcli 0.10.2 (https://github.com/thegraydot/mpqcli)");
        streams.println("Dependencies:");
        streams.println(" - StormLib, with --engine stormlib (https://github.com/ladislav-zezula/StormLib)");
        streams.println(" - picocli (https://picocli.info)");
        return OK;
    }
}

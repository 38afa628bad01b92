package io.stormbridge.cli.mpq;

import io.stormbridge.cli.frame.StormbridgeCommand;
import io.stormbridge.cli.frame.Streams;
import io.stormbridge.cli.frame.Version;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(name = "about", description = "Show what this program is.")
final class AboutCommand extends StormbridgeCommand {
    @Override
    protected int run(Streams streams) throws IOException {
        streams.println("Name: Stormbridge");
        streams.println("Version: " + Version.text());
        streams.println("License: MIT");
        streams.println("Compatible with: mpqcli 0.10.2 (https://github.com/thegraydot/mpqcli)");
        streams.println("Dependencies:");
        streams.println(" - StormLib, with --engine stormlib (https://github.com/ladislav-zezula/StormLib)");
        streams.println(" - picocli (https://picocli.info)");
        return OK;
    }
}

package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.ProgramVersion;
import io.stormbridge.cli.support.StormbridgeCommand;
import java.io.IOException;
import picocli.CommandLine.Command;

/** The {@code mpq version} command, which prints the program's version number. */
@Command(name = "version", description = "Show the version.")
final class VersionCommand extends StormbridgeCommand {
    @Override
    protected int run(CommandStreams streams) throws IOException {
        streams.println(ProgramVersion.text());
        return OK;
    }
}

package io.stormbridge.cli.mpq;

import io.stormbridge.cli.frame.StormbridgeCommand;
import io.stormbridge.cli.frame.Streams;
import io.stormbridge.cli.frame.Version;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(name = "version", description = "Show the version.")
final class VersionCommand extends StormbridgeCommand {
    @Override
    protected int run(Streams streams) throws IOException {
        streams.println(Version.text());
        return OK;
    }
}

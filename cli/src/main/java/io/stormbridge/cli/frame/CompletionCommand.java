package io.stormbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.cli.frame.StormbridgeCommand;
import io.stormbridge.cli.frame.Streams;
import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footer = "Use it with: source <(stormbridge completion)")
final class CompletionCommand extends StormbridgeCommand {
    @Override
    protected int run(Streams streams) throws IOException {
        streams.out()
                .write(AutoComplete.bash("stormbridge", Main.commandLine("")).getBytes(UTF_8));
        return OK;
    }
}

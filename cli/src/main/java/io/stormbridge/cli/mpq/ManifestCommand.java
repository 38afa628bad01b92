package io.stormbridge.cli.mpq;

import io.stormbridge.cli.frame.Arguments;
import io.stormbridge.cli.frame.EngineOption;
import io.stormbridge.cli.frame.InputFiles;
import io.stormbridge.cli.frame.ListfileOption;
import io.stormbridge.cli.frame.StormbridgeCommand;
import io.stormbridge.cli.frame.Streams;
import io.stormbridge.parity.Manifest;
import java.io.IOException;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "manifest", description = "Print a line of JSON for each archive, with the SHA-256 of each entry.")
final class ManifestCommand extends StormbridgeCommand {
    @Mixin
    InputFiles files = new InputFiles();

    @Mixin
    EngineOption engine = new EngineOption();

    @Mixin
    ListfileOption listfile = new ListfileOption();

    @Override
    protected int run(Streams streams) throws IOException {
        try (Manifest manifest = Manifest.using(listfile.addTo(engine.mpqOptions()))) {
            return files.printJson(streams, file -> Map.of("entries", manifest.of(Arguments.path(file))));
        }
    }
}

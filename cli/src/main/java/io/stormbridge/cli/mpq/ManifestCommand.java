package io.stormbridge.cli.mpq;

import io.stormbridge.cli.option.EngineOption;
import io.stormbridge.cli.option.ListfileOption;
import io.stormbridge.cli.support.CommandHint;
import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.InputFiles;
import io.stormbridge.cli.support.RawArguments;
import io.stormbridge.cli.support.StormbridgeCommand;
import io.stormbridge.parity.Manifest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code mpq manifest} command, which prints a line of JSON for each archive, with the SHA-256 of every entry. */
@Command(name = "manifest", description = "Print a line of JSON for each archive, with the SHA-256 of each entry.")
final class ManifestCommand extends StormbridgeCommand {
    @Mixin
    InputFiles files = new InputFiles();

    @Mixin
    EngineOption engine = new EngineOption();

    @Mixin
    ListfileOption listfile = new ListfileOption();

    @Override
    protected int run(CommandStreams streams) throws IOException {
        try (Manifest manifest = Manifest.using(listfile.addTo(engine.mpqOptions()))) {
            return files.printJson(streams, file -> Map.of("entries", entries(manifest, RawArguments.path(file))));
        }
    }

    private static Object entries(Manifest manifest, Path file) throws IOException {
        ArchiveCommand.refuseTar(file);
        try {
            return manifest.of(file);
        } catch (IOException e) {
            throw new IOException(describe(e) + CommandHint.forNonArchive(file), e);
        }
    }
}

package io.stormbridge.cli;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.EditRefusedException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.Scenario;
import io.stormbridge.cli.option.EncodingOption;
import io.stormbridge.cli.option.EngineOption;
import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.FileArgument;
import io.stormbridge.cli.support.RawArguments;
import io.stormbridge.cli.support.StormbridgeCommand;
import io.stormbridge.internal.AtomicFile;
import io.stormbridge.internal.PathBytes;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.server.json.ScenarioJson;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The {@code chk export} and {@code chk build} commands, which turn a map into editable JSON and back through
 * {@link ScenarioJson}.
 */
@Command(
        name = "chk",
        description = "Turn a map into JSON to edit, and back.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {ChkCommand.Export.class, ChkCommand.Build.class})
final class ChkCommand extends StormbridgeCommand {
    @Override
    protected int run(CommandStreams streams) {
        spec.commandLine().usage(streams.err(), Help.Ansi.OFF);
        return WRONG_USE;
    }

    private static void requireFree(Path output, boolean overwrite) throws IOException {
        if (!overwrite && Files.exists(output)) {
            throw new IOException(
                    SafeMessages.line(output.toString(), "the file exists; add --overwrite to replace it"));
        }
    }

    @Command(name = "export", description = "Write a map, a bare scenario or the map in a replay as JSON.")
    static final class Export extends StormbridgeCommand {
        @Parameters(paramLabel = "FILE", description = "The map, scenario or replay; - is standard input.")
        String file = "";

        @Option(
                names = {"-o", "--output"},
                paramLabel = "JSON",
                description = "The file to write (default: standard output).")
        @Nullable
        String output;

        @Option(names = "--overwrite", description = "Replace the output if it exists.")
        boolean overwrite;

        @Mixin
        EncodingOption encoding = new EncodingOption();

        @Mixin
        EngineOption engine = new EngineOption();

        @Override
        protected int run(CommandStreams streams) throws IOException {
            FileArgument source = new FileArgument(file, streams, encoding.applyTo(engine.readOptions()));
            if (output == null || output.equals(FileArgument.STANDARD_STREAM)) {
                export(source, streams.out());
                return OK;
            }
            requireFree(RawArguments.path(output), overwrite);
            try (AtomicFile target = AtomicFile.replacing(RawArguments.path(output))) {
                try (OutputStream out = Files.newOutputStream(target.path())) {
                    export(source, out);
                }
                target.commit();
            } catch (FileSystemException e) {
                throw new IOException(SafeMessages.line(output, SafeMessages.cause(e)), e);
            }
            return OK;
        }

        private static void export(FileArgument source, OutputStream out) throws IOException {
            try {
                ScenarioJson.export(source.content(), source.options(), out);
            } catch (BroodWarException e) {
                throw source.withHint(e, FileArgument.Wanted.REPLAY_OR_MAP);
            }
        }
    }

    @Command(name = "build", description = "Make a map from exported JSON.")
    static final class Build extends StormbridgeCommand {
        @Parameters(paramLabel = "JSON", description = "The output of chk export, edited or not; - is standard input.")
        String file = "";

        @Option(
                names = {"-o", "--output"},
                required = true,
                paramLabel = "MAP",
                description = "The map to write; a bare scenario if it ends in .chk.")
        String output = "";

        @Option(
                names = "--sound",
                paramLabel = "WAV",
                description = "Add a sound as staredit\\wav\\NAME. May be repeated.")
        List<String> sounds = new ArrayList<>();

        @Option(names = "--overwrite", description = "Replace the output if it exists.")
        boolean overwrite;

        @Mixin
        EngineOption engine = new EngineOption();

        @Override
        protected int run(CommandStreams streams) throws IOException {
            requireFree(RawArguments.path(output), overwrite);
            ReadOptions options = engine.readOptions();
            Scenario map = new FileArgument(file, streams, options).read(ScenarioJson::build, ScenarioJson::build);
            for (String sound : sounds) {
                map = plusSound(map, RawArguments.path(sound), options);
            }
            map.save(
                    RawArguments.path(output),
                    overwrite ? new CopyOption[] {StandardCopyOption.REPLACE_EXISTING} : new CopyOption[0]);
            return OK;
        }

        private static Scenario plusSound(Scenario map, Path sound, ReadOptions options) throws BroodWarException {
            try {
                return map.plusSound("staredit\\wav\\" + PathBytes.lastName(sound), InputBytes.read(sound, options));
            } catch (EditRefusedException e) {
                throw new BroodWarException(BroodWarException.Reason.WRONG_KIND, sound.toString(), e.detail(), e);
            }
        }
    }
}

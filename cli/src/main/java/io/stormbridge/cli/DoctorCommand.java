package io.stormbridge.cli;

import io.stormbridge.bindings.NativeStatus;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.cli.frame.EngineOption;
import io.stormbridge.cli.frame.GameDataOption;
import io.stormbridge.cli.frame.StormbridgeCommand;
import io.stormbridge.cli.frame.Streams;
import io.stormbridge.cli.frame.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "doctor",
        description = "Show which Java, native libraries and game data are in use, and why.",
        footer = "A missing library is no failure, since each has a fallback. Game data that does not open is one.")
final class DoctorCommand extends StormbridgeCommand {
    @Mixin
    final GameDataOption gameData = new GameDataOption();

    @Mixin
    final EngineOption engine = new EngineOption();

    @Override
    protected int run(Streams streams) throws IOException {
        row(streams, "Stormbridge", Version.text());
        row(streams, "Java", Runtime.version() + " in " + System.getProperty("java.home"));
        row(streams, "Platform", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        List<NativeStatus> libraries = NativeStatus.all();
        Optional<String> binding =
                libraries.stream().flatMap(status -> status.binding().stream()).findFirst();
        row(streams, "Binding", binding.orElse("none"));
        for (NativeStatus status : libraries) {
            row(streams, status.library(), summary(status));
        }
        return checkGameData(streams);
    }

    static String summary(NativeStatus status) {
        return status.loaded()
                ? status.version().map(version -> version + ", ").orElse("") + status.detail()
                : "not in use, so " + status.fallback() + " does its work: " + status.detail();
    }

    private int checkGameData(Streams streams) throws IOException {
        Optional<Path> folder = gameData.folder();
        if (folder.isEmpty()) {
            row(streams, "Game data", "none given, so maps are drawn in built-in colours; see --game-data");
            return OK;
        }
        try {
            gameData.open(engine.mpqOptions());
        } catch (BroodWarException e) {
            row(streams, "Game data", "not usable");
            throw e;
        }
        row(streams, "Game data", "found in " + folder.get().toAbsolutePath());
        return OK;
    }

    private static void row(Streams streams, String subject, String text) throws IOException {
        streams.println("%-14s %s".formatted(subject, text));
    }
}

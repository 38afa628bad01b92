package io.stormbridge.cli;

import io.stormbridge.bindings.NativeStatus;
import io.stormbridge.cli.option.EngineOption;
import io.stormbridge.cli.option.GameDataOption;
import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.ProgramVersion;
import io.stormbridge.cli.support.StormbridgeCommand;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.render.internal.data.GameFileException;
import io.stormbridge.render.internal.data.GameFolder;
import io.stormbridge.render.internal.data.GraphicsCheck;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * The {@code doctor} command, which shows the Java, native libraries and game data in use. When no usable game data is
 * given, it looks for StarCraft in the usual folders.
 */
@Command(
        name = "doctor",
        description =
                "Show which Java, native libraries and game data are in use, and look for an installed StarCraft.",
        footer = "A missing library is no failure, since each has a fallback. Game data that does not open is one.")
final class DoctorCommand extends StormbridgeCommand {
    @Mixin
    final GameDataOption gameData = new GameDataOption();

    @Mixin
    final EngineOption engine = new EngineOption();

    @Override
    protected int run(CommandStreams streams) throws IOException {
        row(streams, "Stormbridge", ProgramVersion.text());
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

    private int checkGameData(CommandStreams streams) throws IOException {
        Optional<Path> given = gameData.folder();
        if (given.isEmpty()) {
            row(streams, "Game data", "none given, so maps are drawn in built-in colours; see --game-data");
            if (!suggestGames(streams)) {
                row(streams, "StarCraft", "not found in its usual folders");
            }
            return OK;
        }
        try {
            GameFolder folder = GameFolder.locate(given.get(), engine.mpqOptions());
            folder.verify();
            List<String> gaps = folder.isInstallation() ? GraphicsCheck.findGaps(folder) : List.of();
            row(streams, "Game data", "found in " + given.get().toAbsolutePath() + " (" + folder.describe() + ")");
            for (String gap : gaps) {
                row(streams, "", gap);
            }
            return OK;
        } catch (GameFileException e) {
            row(streams, "Game data", "not usable");
            suggestGames(streams);
            throw e.published();
        }
    }

    /** Lists the games in the usual folders, and tells whether there were any. */
    private boolean suggestGames(CommandStreams streams) throws IOException {
        List<String> lines = describeGames(UsualGameFolders.find(), engine.mpqOptions());
        for (int i = 0; i < lines.size(); i++) {
            row(streams, i == 0 ? "StarCraft" : "", lines.get(i));
        }
        return !lines.isEmpty();
    }

    /** Says what each folder holds and how to use it. */
    static List<String> describeGames(List<Path> folders, MpqOptions options) {
        List<String> lines = new ArrayList<>();
        for (Path path : folders) {
            try {
                GameFolder folder = GameFolder.locate(path, options);
                folder.verify();
                lines.add("found in " + path + " (" + folder.describe() + ")");
                lines.add(
                        "to use it, add --game-data " + quoted(path) + " or set STORMBRIDGE_GAME_DATA to that folder");
            } catch (GameFileException e) {
                lines.add("not usable in " + path + ": " + e.getMessage());
            }
        }
        return lines;
    }

    /** Quotes a path for this system's shell. */
    private static String quoted(Path path) {
        return File.separatorChar == '\\'
                ? "\"" + path + "\""
                : "'" + path.toString().replace("'", "'\\''") + "'";
    }

    private static void row(CommandStreams streams, String subject, String text) throws IOException {
        streams.println("%-14s %s".formatted(subject, text));
    }
}

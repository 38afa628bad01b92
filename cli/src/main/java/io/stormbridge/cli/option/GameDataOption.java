package io.stormbridge.cli.option;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.cli.support.RawArguments;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.render.GameData;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The {@code --game-data} option, which names the folder of the game's graphics. When it is absent, the variable
 * {@code STORMBRIDGE_GAME_DATA} is used.
 */
public final class GameDataOption {
    @Option(
            names = "--game-data",
            paramLabel = "DIR",
            description =
                    "The folder of StarCraft: Remastered, or one with StarDat.mpq and BrooDat.mpq, or with extracted files "
                            + "(default: STORMBRIDGE_GAME_DATA). Without one, or if it is '', maps are drawn in built-in colours.")
    @Nullable
    String given;

    /** Returns the chosen folder, or nothing for the built-in colours. */
    public Optional<Path> folder() {
        String name = given != null ? given : Objects.requireNonNullElse(System.getenv("STORMBRIDGE_GAME_DATA"), "");
        return name.isEmpty() ? Optional.empty() : Optional.of(RawArguments.path(name));
    }

    public GameData open(MpqOptions options) throws BroodWarException {
        Optional<Path> folder = folder();
        return folder.isPresent() ? GameData.open(folder.get(), options) : GameData.builtIn();
    }
}

package io.stormbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsualGameFoldersTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Program Files (x86)/StarCraft",
                "moved programs/StarCraft",
                "Applications/StarCraft",
                "mnt/c/Program Files (x86)/StarCraft",
                "prefix/drive_c/Program Files/Starcraft",
                "home/.wine/drive_c/Program Files (x86)/StarCraft",
                "home/Games/battlenet/drive_c/Program Files (x86)/StarCraft",
                "home/.steam/steam/steamapps/compatdata/31337/pfx/drive_c/Program Files (x86)/StarCraft",
                "home/Library/Application Support/CrossOver/Bottles/My games/drive_c/Games/STARCRAFT"
            })
    void findsTheGameOnceInEachUsualPlace(String place, @TempDir Path root) throws IOException {
        Path game = Files.createDirectories(root.resolve(place));
        Files.createDirectories(root.resolve("Applications/StarCraft II"));
        String home = root.resolve("home").toString();
        Map<String, String> environment = Map.of(
                "HOME",
                home,
                "WINEPREFIX",
                root.resolve("prefix").toString(),
                "ProgramFiles(x86)",
                root.resolve("moved programs").toString(),
                "ProgramFiles",
                "no\0path");

        assertThat(UsualGameFolders.find(List.of(root.toString()), home, environment))
                .containsExactly(game);
    }
}

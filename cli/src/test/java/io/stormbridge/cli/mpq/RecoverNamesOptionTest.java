package io.stormbridge.cli.mpq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.cli.Cli;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqFormat;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoverNamesOptionTest {
    @TempDir
    Path folder;

    private Path map;

    @BeforeEach
    void createAMapWithNoListfile() throws IOException {
        map = folder.resolve("map.w3x");
        try (MpqEditor editor =
                Mpq.create(map, MpqFormat.of(1).withListfile(false).withAttributes())) {
            editor.put("war3map.j", "call Play(\"Music\\\\theme.mp3\")".getBytes(UTF_8));
            editor.put("Music\\theme.mp3", "tune".getBytes(UTF_8));
            editor.commit();
        }
    }

    @Test
    void aListingShowsTheRecoveredNames() {
        assertThat(Cli.run("mpq", "list", map, "--recover-names").out().lines())
                .containsExactlyInAnyOrder("war3map.j", "Music\\theme.mp3");
        assertThat(Cli.run("mpq", "list", map, "--recover-names", "--format", "json")
                        .out())
                .contains("war3map.j");
    }

    @Test
    void entriesAreChosenAndExtractedByTheirRecoveredNames() {
        Cli.run("mpq", "extract", map, "--recover-names", "--include", "*.mp3");
        assertThat(folder.resolve("map/Music/theme.mp3")).hasContent("tune");
        assertThat(folder.resolve("map/war3map.j")).doesNotExist();
    }

    @Test
    void aRebuildStoresTheRecoveredNames() {
        Path plain = folder.resolve("plain.w3x");
        assertThat(Cli.run("mpq", "rebuild", map, "--recover-names", "-o", plain)
                        .exit())
                .isZero();
        assertThat(Cli.run("mpq", "list", plain).out().lines())
                .containsExactlyInAnyOrder("war3map.j", "Music\\theme.mp3");
    }

    @Test
    void onlyATerminalGetsTheHint() {
        Cli onTerminal = Cli.runOnTerminal("mpq", "list", map);
        Cli inScript = Cli.run("mpq", "list", map);
        assertThat(onTerminal.err()).contains("2 entries have no name", "--recover-names");
        assertThat(onTerminal.out()).isEqualTo(inScript.out());
        assertThat(inScript.err()).isEmpty();
        assertThat(Cli.runOnTerminal("mpq", "list", map, "--recover-names").err())
                .isEmpty();
    }
}

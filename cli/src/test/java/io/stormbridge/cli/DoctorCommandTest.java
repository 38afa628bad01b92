package io.stormbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.bindings.NativeStatus;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorCommandTest {
    @Test
    void namesTheJdkTheBindingAndEachLibrary() {
        Cli run = Cli.run("doctor", "--game-data", "");

        assertThat(run.exit()).isZero();
        assertThat(run.out())
                .contains(Runtime.version().toString(), "built-in colours")
                .containsPattern("Binding +" + (Runtime.version().feature() >= 22 ? "FFM" : "JNA"))
                .containsPattern("StormLib +9\\.\\d\\d")
                .containsPattern("libjpeg-turbo +\\d")
                .containsPattern("libdeflate +\\d");
    }

    @Test
    void aLibraryThatIsNotInUseComesWithItsFallbackAndTheReason() {
        NativeStatus missing = new NativeStatus("libdeflate", Optional.empty(), Optional.empty(), "gone", "zlib");

        assertThat(DoctorCommand.summary(missing)).isEqualTo("not in use, so zlib does its work: gone");
    }

    @Test
    void aFolderWithoutGameDataFailsInOneLineAfterTheReport(@TempDir Path empty) {
        Cli run = Cli.run("doctor", "--game-data", empty);

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("StormLib").containsPattern("Game data +not usable");
        assertThat(run.err()).hasLineCount(1).contains(empty.toString());
    }
}

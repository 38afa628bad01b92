package io.stormbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.bindings.NativeStatus;
import io.stormbridge.fixture.BlteBuilder;
import io.stormbridge.fixture.CascBuilder;
import io.stormbridge.fixture.GameDataBuilder;
import io.stormbridge.mpq.MpqOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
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

    private static CascBuilder installation() {
        return new CascBuilder()
                .addAll(new GameDataBuilder().tile(1, 9).unit(0, 4, 7).files());
    }

    @Test
    void anInstallationIsShownWithItsVersionAndWhatItLacks(@TempDir Path game) throws IOException {
        installation()
                .add("tileset/ice.cv5", new byte[99])
                .notInstalled("tileset/ice.cv5")
                .write(game);

        Cli run = Cli.run("doctor", "--game-data", game);

        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("StarCraft: Remastered " + CascBuilder.VERSION, "ice.cv5 is not installed");
    }

    @Test
    void damageToAnInstallationsSpritesIsAFailure(@TempDir Path game) throws IOException {
        byte[] sprite = {1, 2, 3};
        installation()
                .add("unit/1.grp", sprite)
                .packer(plain -> BlteBuilder.usual(Arrays.equals(plain, sprite) ? new byte[3] : plain))
                .write(game);

        Cli run = Cli.run("doctor", "--game-data", game);

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("1.grp is damaged");
    }

    @Test
    void aGameThatIsFoundComesWithTheOptionThatUsesIt(@TempDir Path drive) throws IOException {
        Path game = installation().write(drive.resolve("Program Files (x86)"));

        assertThat(String.join("\n", DoctorCommand.describeGames(List.of(drive, game), MpqOptions.defaults())))
                .contains("not usable in " + drive + ": has no", "found in " + game + " (StarCraft: Remastered")
                .containsPattern("--game-data ['\"]" + Pattern.quote(game.toString()) + "['\"]");
    }
}

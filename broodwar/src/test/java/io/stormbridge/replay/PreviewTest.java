package io.stormbridge.replay;

import static io.stormbridge.fixture.ReplayBuilder.TERRAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PreviewTest {
    private static byte[] game(Generation generation) {
        return ReplayBuilder.of(generation)
                .title("Final")
                .human(2, "Ann", TERRAN)
                .map(new ChkBuilder(64, 64).build())
                .rawChunks()
                .build();
    }

    @ParameterizedTest
    @EnumSource
    void theFirstBytesGiveTheHeaderAndThePlayers(Generation generation, @TempDir Path folder) throws IOException {
        byte[] file = game(generation);
        Replay replay = Replay.read(new ByteArrayInputStream(file));
        Preview expected = new Preview(generation, replay.header(), replay.players());
        InputStream in = new ByteArrayInputStream(file);
        assertThat(Preview.read(in)).isEqualTo(expected);
        assertThat(in.available()).isEqualTo(file.length - Preview.BYTES);
        assertThat(Preview.read(Files.write(folder.resolve("game"), file))).isEqualTo(expected);
        assertThat(expected.header().title()).hasToString("Final");
    }

    @Test
    void tooFewOrChangedBytesAreAnError() {
        byte[] file = game(Generation.LEGACY);
        assertThatThrownBy(() -> Preview.read(Arrays.copyOf(file, 40))).hasMessageContaining("cut short in its header");
        file[16] ^= 1;
        assertThatThrownBy(() -> Preview.read(file)).hasFieldOrPropertyWithValue("reason", Reason.CHECKSUM);
    }

    @Test
    void aStreamIsReadOnlyUpToTheLimit() throws IOException {
        byte[] file = game(Generation.LEGACY);
        Replay.read(new ByteArrayInputStream(file), ReadOptions.defaults().withMaxInputBytes(file.length))
                .verify();
        ReadOptions less = ReadOptions.defaults().withMaxInputBytes(file.length - 1);
        assertThatThrownBy(() -> Replay.read(new ByteArrayInputStream(file), less))
                .hasFieldOrPropertyWithValue("reason", Reason.LIMIT_EXCEEDED);
    }
}

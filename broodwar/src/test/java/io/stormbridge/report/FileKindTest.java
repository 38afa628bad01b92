package io.stormbridge.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.content.internal.ReplayOrMap;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.replay.Generation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FileKindTest {
    private static final ReadOptions OPTIONS = ReadOptions.defaults();
    private static final byte[] CHK = new ChkBuilder(8, 8).build();
    private static final byte[] MAP = ArchiveBuilder.starcraftMap(CHK).build();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void everyGenerationIsAReplayAndGivesItsMap(Generation generation) throws IOException {
        byte[] replay = ReplayBuilder.of(generation).map(CHK).build();
        assertKind(replay, FileKind.REPLAY);
        assertThat(ReplayOrMap.wrap(replay, OPTIONS).map().toByteArray()).isEqualTo(CHK);
    }

    @Test
    void anArchiveIsAMapOnlyIfItHasAScenario() throws IOException {
        assertKind(MAP, FileKind.MAP);
        assertKind(new ArchiveBuilder().version(2).add("a.txt", "a").build(), FileKind.ARCHIVE);
        assertKind(Arrays.copyOf(MAP, 10), FileKind.ARCHIVE);
    }

    @Test
    void aScenarioInFrontOfAnArchiveIsADecoy() throws IOException {
        assertKind(CHK, FileKind.CHK);
        assertKind(ChkBuilder.join(Arrays.copyOf(CHK, 1024), MAP), FileKind.MAP);
    }

    @Test
    void anythingElseIsRefusedByName() {
        assertThatThrownBy(() -> FileKind.of(new byte[0], OPTIONS.withLabel("a")))
                .hasMessage("a: the file is empty");
        assertThatThrownBy(() -> FileKind.of(new byte[100], OPTIONS))
                .isInstanceOfSatisfying(
                        BroodWarException.class,
                        e -> assertThat(e.reason()).isEqualTo(BroodWarException.Reason.WRONG_KIND));
    }

    private void assertKind(byte[] content, FileKind kind) throws IOException {
        assertThat(FileKind.of(content, OPTIONS)).isEqualTo(kind);
        assertThat(FileKind.of(Files.write(folder.resolve("upload"), content), OPTIONS))
                .isEqualTo(kind);
    }
}

package io.stormbridge.chk;

import static io.stormbridge.fixture.ChkBuilder.join;
import static io.stormbridge.fixture.ChkBuilder.u16;
import static io.stormbridge.mpq.fixture.ArchiveBuilder.SCENARIO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChkReadTest {
    private static final ReadOptions OPTIONS = ReadOptions.defaults();
    private static final byte[] REAL = new ChkBuilder(64, 64).title("Real").build();
    private static final byte[] DECOY = new ChkBuilder(4, 4).title("Decoy").build();
    private static final byte[] MAP = ArchiveBuilder.starcraftMap(REAL).build();

    @TempDir
    Path folder;

    @Test
    void pathsBytesAndChannelsGiveTheSameScenario() throws IOException {
        for (byte[] content : List.of(MAP, REAL, join(Arrays.copyOf(DECOY, 512), MAP))) {
            Path file = Files.write(folder.resolve("phpA1b2C3"), content);
            try (FileChannel channel = FileChannel.open(file)) {
                assertThat(List.of(
                                Chk.read(file),
                                Chk.read(content),
                                Chk.read(channel),
                                Chk.read(Channels.newChannel(new ByteArrayInputStream(content)))))
                        .containsOnly(Chk.parse(REAL));
            }
        }
    }

    @Test
    void theUsEnglishScenarioWinsOverNeutralDecoys() throws IOException {
        ArchiveBuilder map = ArchiveBuilder.starcraftMap(DECOY).locale(0x409).add(SCENARIO, REAL);
        assertThat(Chk.read(map.locale(0).add(SCENARIO, DECOY).build()).title()).isEqualTo("Real");
    }

    @Test
    void theLastNeutralScenarioWins() throws IOException {
        assertThat(Chk.read(ArchiveBuilder.starcraftMap(DECOY)
                                .add(SCENARIO, REAL)
                                .build())
                        .title())
                .isEqualTo("Real");
    }

    @Test
    void changingTheCallersArrayLeavesTheScenarioAlone() throws IOException {
        byte[] content = REAL.clone();
        Chk chk = Chk.read(content);
        Arrays.fill(content, (byte) 0);
        assertThat(chk.title()).isEqualTo("Real");
    }

    @Test
    void eachFailureHasItsReason() {
        assertFails(Reason.IO, () -> Chk.read(folder.resolve("missing")));
        assertFails(Reason.WRONG_KIND, () -> Chk.read(new byte[0]));
        assertFails(
                Reason.WRONG_KIND,
                () -> Chk.read(new ArchiveBuilder().add("a", "a").build()));
        assertFails(
                Reason.CORRUPT,
                () -> Chk.read(new ChkBuilder(2, 2).without("DIM").build()));
        assertFails(
                Reason.CORRUPT,
                () -> Chk.read(
                        new ChkBuilder(2, 2).with("DIM", u16(65_535, 65_535)).build()));
    }

    @Test
    void aScenarioThatIsCutInsideItsTilesIsRefused() {
        assertFails(Reason.TRUNCATED, () -> Chk.read(Arrays.copyOf(REAL, 39)));
        assertFails(Reason.TRUNCATED, () -> Chk.read(Arrays.copyOf(REAL, REAL.length / 2)));
    }

    @Test
    void aScenarioThatIsCutInsideItsUnitsIsRefused() {
        byte[] whole = new ChkBuilder(2, 2)
                .unit(0, 0, 1, 1)
                .without("THG2", "STR", "SPRP", "FORC")
                .build();
        assertFails(Reason.TRUNCATED, () -> Chk.read(Arrays.copyOf(whole, whole.length - 1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "stormlib"})
    void eitherEngineReadsAMapAndCallsACutOneCut(String engine) throws IOException {
        ReadOptions options = OPTIONS.withMpq(MpqOptions.defaults().withEngine(MpqEngine.named(engine)));
        assertThat(Chk.read(Files.write(folder.resolve("upload"), MAP), options))
                .isEqualTo(Chk.parse(REAL));
        for (int length : new int[] {20, MAP.length / 2}) {
            byte[] cut = Arrays.copyOf(MAP, length);
            Path file = Files.write(folder.resolve("cut"), cut);
            assertFails(Reason.TRUNCATED, () -> Chk.read(cut, options));
            assertFails(Reason.TRUNCATED, () -> Chk.read(file, options));
        }
    }

    @Test
    void eachLimitIsHeld() throws IOException {
        Path bare = Files.write(folder.resolve("bare"), REAL);
        assertFails(Reason.LIMIT_EXCEEDED, () -> Chk.read(bare, OPTIONS.withMaxInputBytes(REAL.length - 1)));
        assertFails(Reason.LIMIT_EXCEEDED, () -> Chk.read(MAP, OPTIONS.withMaxUnpackedBytes(REAL.length - 1)));
        assertFails(Reason.LIMIT_EXCEEDED, () -> Chk.read(REAL, OPTIONS.withMaxSections(5)));
        assertThat(Chk.read(bare, OPTIONS.withMaxInputBytes(REAL.length)).title())
                .isEqualTo("Real");
    }

    private static void assertFails(Reason reason, ThrowingCallable read) {
        assertThatThrownBy(read)
                .isInstanceOfSatisfying(
                        BroodWarException.class,
                        e -> assertThat(e.reason()).as(e.getMessage()).isEqualTo(reason));
    }
}

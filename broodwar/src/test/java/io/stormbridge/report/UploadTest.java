package io.stormbridge.report;

import static io.stormbridge.mpq.fixture.ArchiveBuilder.SCENARIO;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.Scenario;
import io.stormbridge.content.internal.ReplayOrMap;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.render.GameData;
import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.RenderOptions;
import io.stormbridge.repasm.RepAsm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** An upload's name says nothing, so each entry point must go by its content, with either engine. */
@ParameterizedClass
@ValueSource(strings = {"java", "stormlib"})
class UploadTest {
    private static final byte[] REAL = new ChkBuilder(8, 8).title("Real").build();
    private static final byte[] DECOY = new ChkBuilder(4, 4).title("Decoy").build();

    private final ReadOptions options;

    @TempDir
    Path folder;

    UploadTest(String engine) throws MpqException {
        options = ReadOptions.defaults().withMpq(MpqOptions.defaults().withEngine(MpqEngine.named(engine)));
    }

    @Test
    void aMapWithAFalseVersionIsRead() throws IOException {
        assertReadEverywhere(new ArchiveImage(ArchiveBuilder.starcraftMap(REAL))
                .set16(ArchiveImage.VERSION, 3)
                .bytes());
    }

    @Test
    void aHashTableMayClaimAQuarterOfABillionSlots() throws IOException {
        assertReadEverywhere(new ArchiveImage(ArchiveBuilder.starcraftMap(REAL).slots(0x400))
                .set(ArchiveImage.HASH_ROWS, 0x1000_0400)
                .bytes());
    }

    @Test
    void theScenarioThatTheGameLoadsIsTheOneThatIsRead() throws IOException {
        assertReadEverywhere(
                ArchiveBuilder.starcraftMap(DECOY).add(SCENARIO, REAL).build());
        assertReadEverywhere(
                ArchiveBuilder.starcraft().locale(0x409).add(SCENARIO, REAL).build());
        assertReadEverywhere(ArchiveBuilder.starcraftMap(DECOY)
                .locale(0x409)
                .add(SCENARIO, REAL)
                .build());
    }

    @Test
    void aLaterFormatThatIsNoMapKeepsItsVersionUnderAMapsName() throws IOException {
        Path file = new ArchiveBuilder().version(2).add("a", "text").write(folder.resolve("upload.scx"));
        assertThat(Extraction.of(file, options).report().archive().formatVersion())
                .isEqualTo(2);
    }

    private void assertReadEverywhere(byte[] map) throws IOException {
        Path file = Files.write(folder.resolve("phpA1b2C3"), map);
        assertThat(Chk.read(file, options).title()).isEqualTo("Real");
        assertThat(Chk.read(map, options).title()).isEqualTo("Real");
        assertThat(Scenario.read(file, options).title()).isEqualTo("Real");
        assertThat(ReplayOrMap.read(file, options).map().title()).isEqualTo("Real");
        assertThat(Extraction.of(file, options).map().map(Chk::title)).hasValue("Real");
        assertThat(RepAsm.loadScm(file, options).value().name()).hasToString("Real");
        MapRenderer renderer = MapRenderer.using(GameData.builtIn());
        assertThat(renderer.render(file, options, RenderOptions.ratio(32)).width())
                .isEqualTo(8);
    }
}

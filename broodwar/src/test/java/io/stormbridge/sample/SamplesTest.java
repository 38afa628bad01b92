package io.stormbridge.sample;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.Chk;
import io.stormbridge.chk.Section;
import io.stormbridge.internal.AtomicFile;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.replay.Analysis;
import io.stormbridge.replay.Replay;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Holds the files in {@code examples} to their generator. With {@code -Dstormbridge.writeSamples} it writes them. */
class SamplesTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("stormbridge.root"), "examples");
    private static final byte[] SCENARIO = SampleMap.scenario();

    @Test
    void theSampleMapIsWhatItsGeneratorMakes() throws IOException {
        assertSample("sample.scx", ArchiveBuilder.starcraftMap(SCENARIO).build());
    }

    @Test
    void theSampleReplayIsWhatItsGeneratorMakes() throws IOException {
        assertSample("sample.rep", SampleReplay.on(SCENARIO));
    }

    @Test
    void theServicesPageOffersTheSameReplay() throws IOException {
        assertSample("../server/src/main/resources/io/stormbridge/server/http/sample.rep", SampleReplay.on(SCENARIO));
    }

    @Test
    void theSampleMapHasTheSectionsThatEveryGameTypeNeeds() throws IOException {
        assertThat(Chk.parse(SCENARIO).sections())
                .extracting(Section::name)
                .contains(
                        "VER ", "VCOD", "OWNR", "SIDE", "ERA ", "DIM ", "MTXM", "UNIT", "THG2", "SPRP", "FORC", "STR ")
                .as("what Brood War needs besides, and for Use Map Settings")
                .contains("COLR", "PUNI", "PUPx", "PTEx", "UNIx", "UPGx", "TECx", "MRGN", "UPRP", "TRIG", "MBRF");
    }

    @Test
    void redBeatsBlueOnTheSampleMap() throws IOException {
        Replay replay = Replay.read(SampleReplay.on(SCENARIO));
        Analysis game = Analysis.of(replay);
        assertThat(replay.map()).isEqualTo(Chk.parse(SCENARIO));
        assertThat(game.matchup()).isEqualTo("TvP");
        assertThat(game.winnerTeam()).hasValue(game.players().get(0).team());
        assertThat(game.players()).allSatisfy(player -> {
            assertThat(player.apm()).isBetween(120, 260);
            assertThat(player.start()).isPresent();
        });
    }

    private static void assertSample(String name, byte[] generated) throws IOException {
        Path file = EXAMPLES.resolve(name);
        if (Boolean.getBoolean("stormbridge.writeSamples")) {
            AtomicFile.write(file, generated);
        }
        assertThat(file)
                .withFailMessage("%s is out of date; run this test with -Dstormbridge.writeSamples", file)
                .hasBinaryContent(generated);
    }
}

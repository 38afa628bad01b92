package io.stormbridge.repasm;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.replay.Generation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtractMapTest {
    private static final String SCENARIO = "staredit\\scenario.chk";

    @TempDir
    Path folder;

    @Test
    void theScenarioIsImplodedAndListedAlsoWhereItDoesNotShrink() throws IOException {
        byte[] noise = new byte[10_000];
        new Random(1).nextBytes(noise);
        byte[] scenario = map().append("JUNK", noise).build();
        try (MpqArchive archive = Mpq.open(extract(scenario))) {
            assertThat(archive.read(SCENARIO)).isEqualTo(scenario);
            assertThat(archive.entries()).extracting(MpqEntry::name).containsExactlyInAnyOrder(SCENARIO, "(listfile)");
            assertThat(archive.entries()).allMatch(entry -> entry.has(MpqFlag.IMPLODED));
        }
    }

    @Test
    void rubbishAfterTheLastSectionIsDropped() throws IOException {
        assertThat(extracted(map().append(new byte[] {1, 2, 3}).build())).isEqualTo(map().build());
    }

    @Test
    void sectionsBeyondTheOriginalsWalkAreKept() throws IOException {
        ChkBuilder many = map();
        for (int i = 0; i < 200; i++) {
            many.append("TRIG", new byte[0]);
        }
        assertThat(extracted(many.build())).isEqualTo(many.build());
    }

    @Test
    void aCutReplayLeavesTheOutputAsItWas() throws IOException {
        byte[] replay = replay(map().build());
        Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(replay, replay.length - 20));
        Path output = Files.writeString(folder.resolve("map"), "earlier");
        assertThat(RepAsm.extractMap(cut, output).errorString()).isEqualTo("Unable to load .rep file");
        assertThat(output).hasContent("earlier");
    }

    @Test
    void anOutputThatCannotBeWrittenIsErrorMinusThree() throws IOException {
        Path replay = Files.write(folder.resolve("game"), replay(map().build()));
        assertThat(RepAsm.extractMap(replay, folder).errorCode()).isEqualTo(-3);
    }

    private static ChkBuilder map() {
        return new ChkBuilder(64, 64).startLocation(0, 64, 64);
    }

    private static byte[] replay(byte[] scenario) {
        return ReplayBuilder.of(Generation.LEGACY).map(scenario).build();
    }

    private byte[] extracted(byte[] scenario) throws IOException {
        try (MpqArchive archive = Mpq.open(extract(scenario))) {
            return archive.read(SCENARIO);
        }
    }

    private Path extract(byte[] scenario) throws IOException {
        Path replay = Files.write(folder.resolve("game"), replay(scenario));
        return RepAsm.extractMap(replay, folder.resolve("map")).value().file();
    }
}

package io.stormbridge.parity;

import static io.stormbridge.parity.FaultyEngine.VICTIM;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.parity.internal.worker.PerEngine;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlantedFaultTest {
    private static final int VICTIM_BYTES = FaultyEngine.FLIPPED_BYTE + 1000;
    private static final byte[] ARCHIVE = archive();

    private static Parity faultyJava;
    private static Map<String, byte[]> withKnownFaults;

    @BeforeAll
    static void start() throws IOException {
        withKnownFaults = Map.of(
                ".listfile.mpq", DamagedArchives.withWrongListfileChecksum(12),
                ".slots.scx", DamagedArchives.withTwoScenarios(48, 20, false),
                ".cut.scx", DamagedArchives.withTwoScenarios(48, 20, true),
                ".tables.mpq", DamagedArchives.withConflictingTables());
        // The victim has its name even in an archive whose listfile is damaged.
        MpqOptions options = MpqOptions.defaults().withNames(List.of(VICTIM));
        faultyJava =
                Parity.start(new PerEngine<>("faulty-java", "stormlib"), Map.of(), options, Parity.DEFAULT_TIME_LIMIT);
    }

    @AfterAll
    static void stop() {
        faultyJava.close();
    }

    /** The first entry has a sector table that both engines refuse. */
    private static byte[] archive() {
        ArchiveImage image = new ArchiveImage(new ArchiveBuilder()
                .add("broken.bin", Samples.content(5000))
                .add("sound.bin", Samples.content(300))
                .flags(MpqFlag.ENCRYPTED)
                .add(VICTIM, Samples.content(VICTIM_BYTES)));
        return image.set(image.block(0, ArchiveImage.OFFSET) + 4, 0).bytes();
    }

    @Test
    void withoutAFaultNothingIsReported() throws IOException {
        ArchiveResult result = faultyJava.compare("sound.mpq", ARCHIVE);

        assertThat(result.differences()).isEmpty();
        assertThat(result.entries()).isEqualTo(4);
        assertThat(result.unreadable()).isEqualTo(1);
        assertThat(result.bytes()).isGreaterThan(VICTIM_BYTES);
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"HANGS", "IGNORES_HET"})
    void eachFaultIsReportedInItsOwnFieldAndNoOther(Fault fault) throws IOException {
        ArchiveResult result = faultyJava.compare(fault + ".mpq", ARCHIVE);

        assertThat(result.unexplained()).extracting(Difference::field).containsOnly(fault.field);
    }

    @ParameterizedTest
    @EnumSource(names = {"FLIPS_A_BYTE", "FLIPS_A_STREAMED_BYTE"})
    void aDifferenceNamesArchiveEntryFieldAndFirstByte(Fault fault) throws IOException {
        assertThat(faultyJava.compare(fault + ".mpq", ARCHIVE).unexplained())
                .singleElement()
                .asString()
                .startsWith(fault + ".mpq: victim.bin: " + fault.field + " at byte " + FaultyEngine.FLIPPED_BYTE
                        + ": java 0x");
    }

    @Test
    void aTrickThatStormLibFallsForDoesNotHideAFaultOfTheJavaEngine() throws IOException {
        byte[] map = KnownFaultTest.withDecoyHeader(ARCHIVE);

        assertThat(faultyJava.compare("sound.scx", map).unexplained()).isEmpty();
        assertThat(faultyJava.compare(Fault.FLIPS_A_BYTE + ".scx", map).unexplained())
                .isNotEmpty();
    }

    /** Every archive here has differences that a rule explains, and the rule must explain no more than those. */
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"HANGS", "DIES", "THROWS_UNCHECKED", "WRONG_KIND_OF_ERROR", "IGNORES_HET"})
    void aRootCauseDoesNotHideAFaultOfTheJavaEngine(Fault fault) throws IOException {
        for (Map.Entry<String, byte[]> archive : withKnownFaults.entrySet()) {
            assertThat(faultyJava
                            .compare(fault + archive.getKey(), archive.getValue())
                            .unexplained())
                    .as(archive.getKey())
                    .isNotEmpty();
        }
    }

    @Test
    void withoutAFaultThoseArchivesAreExplained() throws IOException {
        for (Map.Entry<String, byte[]> archive : withKnownFaults.entrySet()) {
            assertThat(faultyJava
                            .compare("sound" + archive.getKey(), archive.getValue())
                            .unexplained())
                    .isEmpty();
        }
    }

    @Test
    void anUndamagedPairOfTablesIsNoExcuseForAMissedLookup() throws IOException {
        assertThat(faultyJava
                        .compare(Fault.IGNORES_HET + ".mpq", DamagedArchives.withBothPairsOfTables())
                        .unexplained())
                .extracting(Difference::field)
                .containsOnly("find");
    }

    @Test
    void aWholeSingleUnitIsNoExcuseForARefusal() throws IOException {
        byte[] archive = new ArchiveBuilder()
                .flags(MpqFlag.COMPRESSED, MpqFlag.SINGLE_UNIT)
                .add(VICTIM, Samples.content(3000))
                .build();

        assertThat(faultyJava.compare(Fault.REFUSES_TO_READ + ".mpq", archive).unexplained())
                .hasSize(1);
    }

    @Test
    void aRuleAboutRowsDoesNotHideAWrongOrMissingRow() throws IOException {
        ArchiveImage image =
                new ArchiveImage(new ArchiveBuilder().add(VICTIM, "victim").add("decoy", "decoy"));
        byte[] map = image.setSlot(image.slotOf(0), 8, 0x7_0000)
                .setBlock(1, ArchiveImage.SIZE, -1)
                .bytes();

        assertThat(faultyJava.compare("sound.scx", map).unexplained()).isEmpty();
        for (Fault fault : List.of(Fault.WRONG_LOCALE, Fault.DROPS_A_ROW)) {
            assertThat(faultyJava.compare(fault + ".scx", map).unexplained())
                    .extracting(Difference::field)
                    .containsOnly(fault.field);
        }
    }

    @Test
    void stormLibsCrashAndHangAreFindingsAndTheRunGoesOn() throws IOException {
        PerEngine<String> engines = new PerEngine<>("java", "faulty-stormlib");
        try (Parity parity = Parity.start(engines, Map.of(), MpqOptions.defaults(), Duration.ofSeconds(4))) {
            ArchiveResult crashed = parity.compare(Fault.DIES + ".mpq", ARCHIVE);
            ArchiveResult hung = parity.compare(Fault.HANGS + ".mpq", ARCHIVE);

            assertThat(crashed.unexplained())
                    .singleElement()
                    .asString()
                    .contains("victim.bin: read: java ok; stormlib CRASH: exit code 9");
            assertThat(hung.unexplained()).singleElement().asString().contains("stormlib HANG: no answer in 4000 ms");
            assertThat(List.of(crashed.entries(), hung.entries())).containsOnly(4);
            assertThat(parity.compare("sound.mpq", ARCHIVE).differences()).isEmpty();
        }
    }
}

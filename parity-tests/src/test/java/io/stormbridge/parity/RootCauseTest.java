package io.stormbridge.parity;

import static io.stormbridge.internal.LittleEndian.put32;
import static io.stormbridge.parity.DamagedArchives.CONTENT;
import static io.stormbridge.parity.SharedParity.HARNESS;
import static io.stormbridge.parity.SharedParity.isOld;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqEntryOptions;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One piece of damage gives one finding, however many differences follow from it. */
class RootCauseTest {
    @Test
    void theNamesFromAListfileWithAWrongChecksumAreTracedToIt() throws IOException {
        ArchiveResult result = HARNESS.compare("a.mpq", DamagedArchives.withWrongListfileChecksum(200));

        assertCauses(result, isOld(), KnownFault.DAMAGED_SECTOR);
        assertThat(result.findings()).allSatisfy(finding -> {
            assertThat(finding.cause().entry()).contains("(listfile)");
            assertThat(finding.consequences())
                    .filteredOn(d -> d.field().equals("entry.name"))
                    .hasSize(200);
        });
    }

    @Test
    void theTimesAndChecksumsFromAttributesWithAWrongChecksumAreTracedToThem() throws IOException {
        int crcAndTime = 3;
        byte[] attributes = Arrays.copyOf(ArchiveImage.words(100, crcAndTime, 0, 77), 8 + 12 * 12);
        put32(attributes, 8 + 12 * 4 + 8 + 4, 0x01D0_0000);
        ArchiveBuilder builder = new ArchiveBuilder().slots(32).add("(attributes)", attributes);
        IntStream.range(0, 10).forEach(i -> builder.add("entry" + i, "text"));

        ArchiveResult result =
                HARNESS.compare("a.w3x", DamagedArchives.withLastByteFlipped(new ArchiveImage(builder), 0));

        assertCauses(result, isOld(), KnownFault.DAMAGED_SECTOR);
        assertThat(result.findings())
                .allSatisfy(finding -> assertThat(finding.consequences())
                        .extracting(Difference::field)
                        .contains("entry.time", "verify", "info.malformed"));
    }

    @Test
    void theNamesBeforeTheDamageInALongListfileAreKept() throws IOException {
        ArchiveBuilder builder = new ArchiveBuilder()
                .withoutListfile()
                .add("(listfile)", "a" + "\r\n".repeat(50_000))
                .add("a", CONTENT);
        ArchiveImage image = new ArchiveImage(builder);
        int offset = image.block(0, ArchiveImage.OFFSET);
        byte[] archive = image.bytes();
        archive[offset + image.get(offset + 4 * 20)] = 0x04; // No codec has this mask.

        assertCauses(HARNESS.compare("a.mpq", archive), true, KnownFault.DROPPED_LISTFILE);
    }

    @ParameterizedTest
    @CsvSource({"10000, 9000", "1024, 100", "48, 20"})
    void aSecondScenarioInASlotThatNoLookupReachesIsExplained(int slots, int slot) throws IOException {
        ArchiveResult whole = HARNESS.compare("a.scx", DamagedArchives.withTwoScenarios(slots, slot, false));
        ArchiveResult cut = HARNESS.compare("a.scx", DamagedArchives.withTwoScenarios(slots, slot, true));

        assertCauses(whole, isOld(), KnownFault.UNREACHED_SLOT);
        assertCauses(cut, isOld(), KnownFault.CUT_HASH_TABLE);
    }

    @Test
    void findingTheOtherScenarioIsAConsequenceOfTheCutTable() throws IOException {
        ArchiveResult result = HARNESS.compare("a.scx", DamagedArchives.withTwoScenarios(10_000, 5, true));

        assertCauses(result, isOld(), KnownFault.CUT_HASH_TABLE);
        assertThat(result.findings())
                .allSatisfy(finding -> assertThat(finding.consequences())
                        .extracting(Difference::field)
                        .contains("find.offset"));
    }

    @Test
    void twoTricksInOneMapAreTwoFindings() throws IOException {
        ArchiveImage map = new ArchiveImage(ArchiveBuilder.starcraftMap(CONTENT));
        map.setBlock(0, ArchiveImage.FLAGS, map.block(0, ArchiveImage.FLAGS) | MpqFlag.SINGLE_UNIT.mask());

        ArchiveResult result =
                HARNESS.compare("a.scx", map.set(ArchiveImage.BLOCK_ROWS, 500).bytes());

        assertCauses(result, isOld(), KnownFault.CUT_BLOCK_TABLE, KnownFault.MAP_FLAGS);
    }

    @Test
    void aSingleUnitThatUnpacksShortIsRefusedAndExplained() throws IOException {
        ArchiveImage image = new ArchiveImage(new ArchiveBuilder()
                .flags(MpqFlag.COMPRESSED, MpqFlag.SINGLE_UNIT)
                .add("a", CONTENT));

        ArchiveResult result = HARNESS.compare(
                "a.mpq", image.setBlock(0, ArchiveImage.SIZE, 3001).bytes());

        assertCauses(result, true, KnownFault.SHORT_UNIT);
    }

    @Test
    void aSingleUnitThatDoesNotFitInMemoryIsExplained() throws IOException {
        ArchiveImage image = new ArchiveImage(new ArchiveBuilder()
                .withoutListfile()
                .flags(MpqFlag.COMPRESSED, MpqFlag.SINGLE_UNIT)
                .add("a", CONTENT));
        image.setBlock(0, ArchiveImage.SIZE, Integer.MAX_VALUE);

        assertCauses(HARNESS.compare("a.mpq", image.bytes()), true, KnownFault.CLAIMED_SIZE);
    }

    @Test
    void aSizeThatStormLibGuessesInFormat2IsExplained() throws IOException {
        ArchiveImage image = new ArchiveImage(new ArchiveBuilder().version(2).add("a", CONTENT));

        assertCauses(
                HARNESS.compare("a.mpq", image.set(ArchiveImage.ARCHIVE_SIZE, 1).bytes()),
                isOld(),
                KnownFault.FORMAT2_SIZE);
    }

    @Test
    void aSizeThatIncludesTheUserDataIsExplained() throws IOException {
        byte[] userData = Arrays.copyOf(ArchiveImage.words(0x1B51_504D, 16, 512, 16), 512);
        ArchiveImage image = new ArchiveImage(new ArchiveBuilder().add("a", CONTENT));
        image.set(ArchiveImage.HEADER_SIZE, 77).set(ArchiveImage.ARCHIVE_SIZE, 1);

        assertCauses(
                HARNESS.compare("a.mpq", ArchiveImage.join(userData, image.bytes())), !isOld(), KnownFault.USER_DATA);
    }

    @Test
    void aNamelessEntryThatFailsItsRawMd5IsExplained() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        MpqFormat format =
                MpqFormat.of(4).withListfile(false).withRawChunkSize(1024).withAttributes();
        try (MpqEditor editor = Mpq.create(out, format, MpqOptions.defaults())) {
            editor.put("a", CONTENT, MpqEntryOptions.defaults().withFlags());
            editor.commit();
        }
        byte[] archive = out.toByteArray();
        archive[300] ^= 1;

        assertCauses(HARNESS.compare("a.mpq", archive), true, KnownFault.NAMELESS_MD5);
    }

    @Test
    void aNameThatTheListingMakesStormLibForgetIsExplained() throws IOException {
        assumeFalse(isOld(), "StormLib 9.22 does not open an archive without classic tables");
        ArchiveBuilder archive = new ArchiveBuilder()
                .version(3)
                .withoutListfile()
                .add("war3map.j", CONTENT)
                .add("b", "b");

        assertCauses(HARNESS.compare("a.mpq", archive.build()), true, KnownFault.FORGOTTEN_HASH);
    }

    @Test
    void aBetTableThatContradictsTheHashTableIsExplained() throws IOException {
        assertCauses(
                HARNESS.compare("a.mpq", DamagedArchives.withConflictingTables()), true, KnownFault.CONFLICTING_TABLES);
    }

    @Test
    void aBetTableThatPointsOutsideItselfIsExplained() throws IOException {
        assumeFalse(isOld(), "StormLib 9.22 does not open an archive without classic tables");
        int hashStride = 56;
        byte[] archive = DamagedArchives.withBetChanged(
                new ArchiveBuilder().version(3).add("a", CONTENT).build(), bet -> put32(bet, hashStride, 1 << 28));

        assertCauses(HARNESS.compare("a.mpq", archive), true, KnownFault.TABLE_OVERRUN);
    }

    @Test
    void aBetTableOfOneRowIsExplained() throws IOException {
        assumeFalse(isOld(), "StormLib 9.22 does not open an archive without classic tables");
        byte[] archive = new ArchiveBuilder()
                .version(3)
                .withoutListfile()
                .add("a", CONTENT)
                .build();

        assertCauses(HARNESS.compare("a.mpq", archive), true, KnownFault.SMALL_BET);
    }

    private static void assertCauses(ArchiveResult result, boolean shows, KnownFault... faults) {
        assertThat(result.unexplained()).isEmpty();
        assertThat(result.findings())
                .extracting(finding -> finding.knownFault().orElseThrow())
                .isEqualTo(shows ? List.of(faults) : List.of());
    }
}

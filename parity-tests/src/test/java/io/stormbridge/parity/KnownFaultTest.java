package io.stormbridge.parity;

import static io.stormbridge.mpq.fixture.ArchiveImage.BLOCK_ROWS;
import static io.stormbridge.mpq.fixture.ArchiveImage.FLAGS;
import static io.stormbridge.mpq.fixture.ArchiveImage.HASH_OFFSET;
import static io.stormbridge.mpq.fixture.ArchiveImage.SIZE;
import static io.stormbridge.parity.SharedParity.HARNESS;
import static io.stormbridge.parity.SharedParity.isOld;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.stormbridge.internal.LittleEndian;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.mpq.internal.codec.SectorCompression;
import io.stormbridge.parity.internal.fault.PackedSector;
import io.stormbridge.parity.internal.fault.StoredSectors;
import io.stormbridge.parity.internal.report.ReportTotals;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fault shows on the versions that it names and on no other. */
class KnownFaultTest {
    private static final byte[] CONTENT = Samples.content(3000);
    /** Twenty zeros, then a run that claims nine literals and has the two that are needed. */
    private static final byte[] OVERSTATED = {0x20, 0, 0, 0, 22, 17, (byte) 0x88, 'a', 'b'};

    private static final int SLOT_LOCALE = 8;

    static byte[] withDecoyHeader(byte[] archive) {
        byte[] decoy = Arrays.copyOf(archive, 512);
        LittleEndian.put32(decoy, HASH_OFFSET, 0x7000_0000);
        return ArchiveImage.join(decoy, archive);
    }

    @Test
    void aDecoyHeaderIsExplained() throws IOException {
        assertShows(
                KnownFault.DECOY_HEADER,
                "a.scx",
                withDecoyHeader(ArchiveBuilder.starcraftMap(CONTENT).build()));
    }

    @Test
    void aFlagThatStarCraftIgnoresIsExplained() throws IOException {
        ArchiveImage map = new ArchiveImage(ArchiveBuilder.starcraftMap(CONTENT));
        map.setBlock(0, FLAGS, map.block(0, FLAGS) | MpqFlag.SINGLE_UNIT.mask());

        assertShows(KnownFault.MAP_FLAGS, "a.scx", map.bytes());
    }

    @Test
    void aBlockTableThatPassesTheEndIsExplained() throws IOException {
        ArchiveImage map = new ArchiveImage(ArchiveBuilder.starcraftMap(CONTENT));

        assertShows(
                KnownFault.CUT_BLOCK_TABLE, "a.scx", map.set(BLOCK_ROWS, 500).bytes());
    }

    @Test
    void aHashTableThatPassesTheEndIsExplained() throws IOException {
        ArchiveImage map = new ArchiveImage(ArchiveBuilder.starcraftMap(CONTENT));

        assertShows(
                KnownFault.CUT_HASH_TABLE,
                "a.scx",
                map.set(ArchiveImage.HASH_ROWS, 1024).bytes());
    }

    @Test
    void aDecoyWithNoRealHeaderBehindItIsExplained() throws IOException {
        ArchiveImage map = new ArchiveImage(ArchiveBuilder.starcraftMap(CONTENT));

        assertShows(
                KnownFault.DECOY_HEADER,
                "a.scx",
                map.set(BLOCK_ROWS, 0x100_0002).bytes());
    }

    @Test
    void aSignatureSlotWithADeadBlockIsExplained() throws IOException {
        ArchiveImage map = new ArchiveImage(ArchiveBuilder.starcraftMap(CONTENT).add("(signature)", "decoy"));

        assertShows(
                KnownFault.DEAD_SIGNATURE, "a.scx", map.setBlock(1, FLAGS, 0).bytes());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void aBetTableAloneIsExplained(int version) throws IOException {
        assertShows(
                KnownFault.BET_ONLY,
                "a.mpq",
                new ArchiveBuilder().version(version).add("a", CONTENT).build());
    }

    @Test
    void aHeaderThatNoEngineCanUseIsExplained() throws IOException {
        byte[] whole = new ArchiveBuilder().version(3).add("a", CONTENT).build();
        ArchiveImage map = new ArchiveImage(ArchiveBuilder.starcraftMap(CONTENT));

        assertShows(KnownFault.BAD_HEADER, "a.mpq", Arrays.copyOf(whole, 200));
        assertShows(
                KnownFault.BAD_HEADER,
                "a.scx",
                map.set16(ArchiveImage.SECTOR_SHIFT, 23).bytes());
    }

    @Test
    void aPlatformByteIsExplained() throws IOException {
        ArchiveImage map = new ArchiveImage(ArchiveBuilder.starcraftMap(CONTENT).add("decoy", CONTENT));

        assertShows(
                KnownFault.PLATFORM_BYTE,
                "a.scx",
                map.setSlot(map.slotOf(1), SLOT_LOCALE, 0x7_0409).bytes());
    }

    @Test
    void aBlockOfTwoGibibytesIsExplained() throws IOException {
        ArchiveImage map = new ArchiveImage(ArchiveBuilder.starcraftMap(CONTENT).add("decoy", CONTENT));

        assertShows(
                KnownFault.HUGE_BLOCK,
                "a.scx",
                map.setBlock(1, SIZE, 0x8000_0001).bytes());
    }

    @Test
    void damagedAttributesAreExplained() throws IOException {
        ArchiveImage map = new ArchiveImage(new ArchiveBuilder().add("(attributes)", new byte[8]));

        assertShows(
                KnownFault.DAMAGED_ATTRIBUTES,
                isOld(),
                "a.w3x",
                map.set(map.block(0, ArchiveImage.OFFSET) + 4, 0).bytes());
    }

    /** StormLib 9.22 shows a thousand bytes of its heap, which the JVM around it has long since used. */
    @Test
    void aSectorThatUnpacksShortIsExplained() throws IOException {
        assertShows(KnownFault.SHORT_SECTOR, "a.mpq", holding(packed(StoredSectors.PKWARE), 4090));
    }

    @Test
    void pkwareWithoutItsEndCodeIsExplained() throws IOException {
        byte[] sector = packed(StoredSectors.PKWARE);
        byte[] cut = Arrays.copyOf(sector, sector.length - 2);

        assertShows(KnownFault.DAMAGED_SECTOR, isOld(), "a.mpq", holding(cut, CONTENT.length));
    }

    @Test
    void sparseDataThatEndsEarlyIsRefusedAndExplained() throws IOException {
        assertShows(KnownFault.DAMAGED_SECTOR, "a.mpq", holding(Arrays.copyOf(OVERSTATED, 6), 22));
    }

    @Test
    void aPlainDecoyLargerThanTheFileIsExplained() throws IOException {
        ArchiveImage map = new ArchiveImage(new ArchiveBuilder().flags().add("war3map.j", CONTENT));

        assertShows(
                KnownFault.HUGE_BLOCK, "a.w3x", map.setBlock(0, SIZE, 1 << 20).bytes());
    }

    @Test
    void aNamelessEncryptedUnitIsRefusedByBothEngines() throws IOException {
        ArchiveBuilder archive =
                new ArchiveBuilder().version(2).withoutListfile().flags(MpqFlag.ENCRYPTED, MpqFlag.SINGLE_UNIT);

        ArchiveResult result =
                HARNESS.compare("a.mpq", archive.add("nameless", CONTENT).build());

        assertThat(result.differences()).isEmpty();
        assertThat(result.unreadable()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {2000, 4000})
    void anEncryptedUnitWithTwoSizesIsRefusedByBothEngines(int storedSize) throws IOException {
        ArchiveImage image = new ArchiveImage(new ArchiveBuilder()
                .flags(MpqFlag.ENCRYPTED, MpqFlag.SINGLE_UNIT)
                .add("a", CONTENT));

        ArchiveResult result = HARNESS.compare(
                "a.mpq", image.setBlock(0, ArchiveImage.STORED_SIZE, storedSize).bytes());

        assertThat(result.differences()).isEmpty();
        assertThat(result.unreadable()).isEqualTo(1);
    }

    @Test
    void aNamelessSignatureIsSoundForBothEngines() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MpqEditor editor = Mpq.create(out, MpqFormat.of(4).withListfile(false), MpqOptions.defaults())) {
            editor.put("a", CONTENT);
            editor.sign();
            editor.commit();
        }

        assertThat(HARNESS.compare("a.mpq", out.toByteArray()).differences()).isEmpty();
    }

    @Test
    void slackThatHidesAKeyIsExplained() throws IOException {
        ArchiveBuilder map =
                ArchiveBuilder.starcraft().withoutListfile().slack(2).add("nameless", CONTENT);

        assertShows(KnownFault.TABLE_SLACK, "a.scx", map.build());
    }

    @Test
    void aWrongZlibChecksumIsExplained() throws IOException {
        byte[] sector = packed(StoredSectors.ZLIB);
        sector[sector.length - 1] ^= 1;

        assertShows(KnownFault.DAMAGED_SECTOR, isOld(), "a.mpq", holding(sector, CONTENT.length));
    }

    @Test
    void aCutBzip2StreamIsExplained() throws IOException {
        byte[] sector = packed(StoredSectors.BZIP2);
        byte[] cut = Arrays.copyOf(sector, sector.length - 6);
        assertThat(new PackedSector(cut, CONTENT.length).isDamagedBzip2()).isTrue();
        assumeTrue(!isOld(), "StormLib 9.22 hangs on it, which takes the whole time limit");

        assertShows(KnownFault.DAMAGED_SECTOR, "a.mpq", holding(cut, CONTENT.length));
    }

    @Test
    void anOverstatedSparseRunIsExplained() throws IOException {
        assertShows(KnownFault.OVERSTATED_SPARSE, "a.mpq", holding(OVERSTATED, 22));
    }

    @Test
    void anEncryptedDecoyOfTheSameNameNeedsNoRule() throws IOException {
        ArchiveBuilder map = new ArchiveBuilder()
                .flags(MpqFlag.ENCRYPTED)
                .add("a", "the decoy")
                .add("a", "the real one");

        assertThat(HARNESS.compare("a.scx", map.build()).differences()).isEmpty();
    }

    @Test
    void soundOrTrulyShortSectorsAreNoEvidenceOfAFault() {
        for (int mask : List.of(0x02, 0x08, 0x10, 0x20, 0x22, 0x30)) {
            PackedSector sound = new PackedSector(packed(mask), CONTENT.length);
            assertThat(List.of(
                            sound.isDamagedZlib(),
                            sound.isDamagedBzip2(),
                            sound.isCutPkware(),
                            sound.isCutSparse(),
                            sound.overstatesLastSparseRun()))
                    .as("mask %s", mask)
                    .containsOnly(false);
        }
        assertThat(new PackedSector(Arrays.copyOf(OVERSTATED, OVERSTATED.length - 1), 22).overstatesLastSparseRun())
                .isFalse();
    }

    private static byte[] packed(int mask) {
        return SectorCompression.compress(mask, CONTENT, 0, CONTENT.length);
    }

    /** Returns an archive whose one entry is this packed sector. */
    private static byte[] holding(byte[] sector, int size) {
        byte[] table = new byte[8];
        LittleEndian.put32(table, 0, table.length);
        LittleEndian.put32(table, 4, table.length + sector.length);
        ArchiveImage image =
                new ArchiveImage(new ArchiveBuilder().flags().add("a.bin", ArchiveImage.join(table, sector)));
        return image.setBlock(0, SIZE, size)
                .setBlock(0, FLAGS, MpqFlag.EXISTS.mask() | MpqFlag.COMPRESSED.mask())
                .bytes();
    }

    private static void assertShows(KnownFault fault, String label, byte[] archive) throws IOException {
        assertShows(fault, fault.affects(HARNESS.stormlib()), label, archive);
    }

    private static void assertShows(KnownFault fault, boolean shows, String label, byte[] archive) throws IOException {
        assertShows(fault, shows, HARNESS.compare(label, archive));
    }

    private static void assertShows(KnownFault fault, boolean shows, ArchiveResult result) {
        assertThat(result.unexplained()).isEmpty();
        assertThat(ReportTotals.explained(new ParityReport(HARNESS.stormlib(), List.of(result), List.of()))
                        .keySet())
                .isEqualTo(shows ? Set.of(fault) : Set.of());
    }
}

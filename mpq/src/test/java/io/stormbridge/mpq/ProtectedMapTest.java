package io.stormbridge.mpq;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.put32;
import static io.stormbridge.mpq.Archives.assertFails;
import static io.stormbridge.mpq.Archives.content;
import static io.stormbridge.mpq.Archives.open;
import static io.stormbridge.mpq.MpqFlag.COMPRESSED;
import static io.stormbridge.mpq.MpqFlag.PATCH;
import static io.stormbridge.mpq.MpqFlag.SINGLE_UNIT;
import static io.stormbridge.mpq.fixture.ArchiveBuilder.SCENARIO;
import static io.stormbridge.mpq.fixture.ArchiveImage.ARCHIVE_SIZE;
import static io.stormbridge.mpq.fixture.ArchiveImage.BLOCK_INDEX;
import static io.stormbridge.mpq.fixture.ArchiveImage.BLOCK_OFFSET;
import static io.stormbridge.mpq.fixture.ArchiveImage.BLOCK_ROWS;
import static io.stormbridge.mpq.fixture.ArchiveImage.FLAGS;
import static io.stormbridge.mpq.fixture.ArchiveImage.HASH_OFFSET;
import static io.stormbridge.mpq.fixture.ArchiveImage.HASH_ROWS;
import static io.stormbridge.mpq.fixture.ArchiveImage.OFFSET;
import static io.stormbridge.mpq.fixture.ArchiveImage.SIZE;
import static io.stormbridge.mpq.fixture.ArchiveImage.STORED_SIZE;
import static io.stormbridge.mpq.fixture.ArchiveImage.VERSION;
import static io.stormbridge.mpq.fixture.ArchiveImage.join;
import static io.stormbridge.mpq.fixture.ArchiveImage.words;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test bends a generated map as a protector does. Block 0 is the scenario and block 1 the listfile. */
class ProtectedMapTest {
    private static final byte[] CHK = content(10_000);
    private static final int MAGIC = 0x1A51_504D;
    private static final int USER_DATA_MAGIC = 0x1B51_504D;
    private static final byte[] WARCRAFT_PREAMBLE = padded(words(0x5733_4D48));

    private final ArchiveImage map = new ArchiveImage(ArchiveBuilder.starcraftMap(CHK));

    @ParameterizedTest
    @CsvSource({"0x0C, 1", "0x0C, 3", "0x0C, 0x7A69", "0x04, 0x6E49", "0x0E, 0x5A03"})
    void junkInTheVersionHeaderSizeOrShiftMarksTheMapMalformed(int field, int junk) throws MpqException {
        MpqInfo info = assertPlays(map.set16(field, junk).bytes());
        assertThat(info.formatVersion()).isEqualTo(1);
        assertThat(info.sectorSize()).isEqualTo(4096);
        assertThat(info.malformed()).isTrue();
    }

    @Test
    void junkInTheArchiveSizeIsHarmless() throws MpqException {
        assertThat(assertPlays(map.set(ARCHIVE_SIZE, 7).bytes()).malformed()).isFalse();
    }

    @Test
    void aMalformedMapEndsWhereItsStrongSignatureStarts() throws MpqException {
        byte[] bytes = map.set(ARCHIVE_SIZE, 7).set16(VERSION, 9).bytes();
        byte[] signature = Arrays.copyOf("NGIS".getBytes(US_ASCII), 260);
        assertThat(assertPlays(join(bytes, signature)).archiveSize()).isEqualTo(bytes.length);
    }

    @Test
    void anUploadWithNoExtensionIsReadAsAMapOnRequest() throws MpqException {
        byte[] bytes = map.set16(VERSION, 3).bytes();
        assertFails(Reason.NOT_AN_ARCHIVE, () -> open(bytes, "phpA1b2C3"));
        MpqOptions options = MpqOptions.defaults().withLabel("phpA1b2C3").withKind(MpqKind.STARCRAFT_MAP);
        assertThat(Mpq.open(bytes, options).read(SCENARIO)).isEqualTo(CHK);
    }

    @Test
    void sectorsOf512BytesAreReadOnlyWhereAStarcraftMapIsAskedFor() throws MpqException {
        byte[] bytes = ArchiveBuilder.starcraftMap(CHK).sectorShift(0).build();
        assertFails(Reason.NOT_AN_ARCHIVE, () -> open(bytes, "map.scx"));
        assertThat(Mpq.open(bytes, MpqOptions.defaults().withKind(MpqKind.STARCRAFT_MAP))
                        .read(SCENARIO))
                .isEqualTo(CHK);
    }

    @Test
    void decoyHeadersAreSkipped() throws MpqException {
        byte[] tablePastTheEnd = padded(words(MAGIC, 32, 0, 3 << 16, 0x7000_0000, 64, 16, 1));
        byte[] tooShort = padded(words(MAGIC, 31, 0, 3 << 16, 64, 64, 16, 1));
        byte[] overflowingCount = padded(words(MAGIC, 32, 0, 3 << 16, 64, 64, 0x0100_0000, 1));
        MpqInfo info = assertPlays(join(tablePastTheEnd, tooShort, overflowingCount, map.bytes()));
        assertThat(info.headerOffset()).isEqualTo(1536);
    }

    @Test
    void aFormat4DecoyIsKnownByItsMd5() throws MpqException {
        byte[] decoy = padded(new ArchiveBuilder().version(4).build());
        decoy[0xC0] ^= 1;
        assertThat(assertPlays(join(decoy, map.bytes()), "map.SC2Map").headerOffset())
                .isEqualTo(512);
    }

    @ParameterizedTest
    @CsvSource({"version, 4", "entry count, 16", "index stride, 28"})
    void junkInOneFieldOfTheHetHeaderIsHarmless(String field, int position) throws MpqException {
        byte[] bytes =
                new ArchiveBuilder().version(3).add("a", "x").add(SCENARIO, CHK).build();
        int het = i32(bytes, 0x3C);
        int length = i32(bytes, het + 8);
        new MpqCipher(MpqCipher.HASH_TABLE_KEY).decrypt(bytes, het + 12, length);
        put32(bytes, het + position, 0x8000_0000);
        new MpqCipher(MpqCipher.HASH_TABLE_KEY).encrypt(bytes, het + 12, length);
        assertThat(assertPlays(bytes, "map.mpq").hetBet()).as(field).isTrue();
    }

    @Test
    void userDataInAWarcraftMapIsADecoy() throws MpqException {
        byte[] real = Arrays.copyOf(map.bytes(), 8192);
        byte[] decoy = ArchiveBuilder.starcraftMap(content(50)).build();
        byte[] bytes = join(padded(words(USER_DATA_MAGIC, 16, 512 + real.length, 16)), real, decoy);
        assertThat(assertPlays(bytes, "map.w3x").userData()).isFalse();
        assertThat(assertPlays(join(WARCRAFT_PREAMBLE, bytes), "upload").userData())
                .isFalse();
        assertThat(open(bytes, "map.mpq").read(SCENARIO)).isEqualTo(content(50));
    }

    @Test
    void aWarcraftPreambleDoesNotHideAStarcraft2Map() throws MpqException {
        byte[] bytes = join(
                WARCRAFT_PREAMBLE,
                new ArchiveBuilder().version(4).add(SCENARIO, CHK).build());
        assertThat(assertPlays(bytes, "map.sc2map").formatVersion()).isEqualTo(4);
    }

    @Test
    void tablesAndDataMayLieBeforeTheHeader() throws MpqException {
        int shift = 8192;
        for (int block = 0; block < 2; block++) {
            map.setBlock(block, OFFSET, map.block(block, OFFSET) - shift);
        }
        map.set(HASH_OFFSET, map.get(HASH_OFFSET) - shift).set(BLOCK_OFFSET, map.get(BLOCK_OFFSET) - shift);
        byte[] header = Arrays.copyOf(map.bytes(), 32);
        MpqInfo info = assertPlays(join(Arrays.copyOf(map.set(0, 0).bytes(), shift), header));
        assertThat(info.headerOffset()).isEqualTo(shift);
        assertThat(info.malformed()).isTrue();
    }

    @Test
    void aTableMayOverlapTheHeader() throws MpqException {
        // The header doubles as blocks 0 and 1; block 2 lies in the gap behind it.
        ArchiveImage image = new ArchiveImage(ArchiveBuilder.starcraft()
                .add("gap", new byte[0])
                .flags()
                .add("filler", new byte[16])
                .flags(COMPRESSED)
                .add(SCENARIO, CHK)
                .withoutListfile());
        byte[] bytes = image.set(BLOCK_OFFSET, 0).bytes();
        new MpqCipher(MpqCipher.BLOCK_TABLE_KEY).decrypt(bytes, 0, 48);
        for (int field = 0; field < 16; field += 4) {
            put32(bytes, 32 + field, image.block(2, field));
        }
        new MpqCipher(MpqCipher.BLOCK_TABLE_KEY).encrypt(bytes, 0, 48);
        assertThat(assertPlays(bytes).malformed()).isTrue();
    }

    @Test
    void theTopBitsOfACountAreIgnored() throws MpqException {
        assertThat(assertPlays(map.set(HASH_ROWS, 0x1000_0010).bytes()).malformed())
                .isFalse();
    }

    @Test
    void aBlockTableThatPassesTheEndIsShortened() throws MpqException {
        assertThat(assertPlays(map.set(BLOCK_ROWS, 0x00FF_FFFF).bytes()).fileCount())
                .isEqualTo(2);
    }

    @Test
    void aHashTableThatPassesTheEndIsReadAsFarAsItGoesAndItsBlocksAreRenumbered() throws MpqException {
        int slots = 1 << 16;
        ArchiveImage image = new ArchiveImage(ArchiveBuilder.starcraft()
                .add("unused", "x")
                .add(SCENARIO, CHK)
                .slots(slots)
                .withoutListfile());
        image.setSlot(image.slotOf(0), BLOCK_INDEX, -2);
        int hashOffset = image.get(HASH_OFFSET);
        int blockOffset = image.get(BLOCK_OFFSET);
        byte[] bytes = image.set(BLOCK_OFFSET, hashOffset)
                .set(HASH_OFFSET, hashOffset + 32)
                .bytes();
        byte[] cut = join(
                Arrays.copyOf(bytes, hashOffset),
                Arrays.copyOfRange(bytes, blockOffset, bytes.length),
                Arrays.copyOfRange(bytes, hashOffset, hashOffset + 16 * (image.slotOf(1) + 2)));
        assertThat(assertPlays(cut).malformed()).isTrue();
        assertThat(open(cut, "map.scx").entries())
                .extracting(MpqEntry::blockIndex)
                .containsExactly(0);
    }

    @Test
    void aHashCountThatIsNoPowerOfTwoStillMasksTheProbe() throws MpqException {
        assertPlays(ArchiveBuilder.starcraft()
                .add(SCENARIO, "decoy")
                .add(SCENARIO, CHK)
                .slots(24)
                .build());
    }

    @Test
    void theTopBitsOfABlockIndexAreIgnored() throws MpqException {
        assertPlays(map.setSlot(map.slotOf(0), BLOCK_INDEX, 0xF000_0000).bytes());
    }

    @Test
    void aProbeGoesPastADeletedSlotButNotAnUnusedOne() throws MpqException {
        ArchiveImage image =
                new ArchiveImage(ArchiveBuilder.starcraft().add(SCENARIO, "old").add(SCENARIO, CHK));
        int first = image.slotOf(0);
        assertPlays(image.setSlot(first, BLOCK_INDEX, -2).bytes());
        assertThat(open(image.setSlot(first, BLOCK_INDEX, -1).bytes(), "map.scx")
                        .find(SCENARIO))
                .isEmpty();
    }

    @Test
    void ofTwoNeutralCopiesTheLastIsReal() throws MpqException {
        ArchiveBuilder twice = ArchiveBuilder.starcraft().add(SCENARIO, "decoy").add(SCENARIO, CHK);
        assertPlays(twice.build());
        assertThat(open(twice).entries())
                .extracting(MpqEntry::name)
                .containsExactlyInAnyOrder(SCENARIO, SCENARIO, "(listfile)");
    }

    @Test
    void aBlockWithSeveralNamesKeepsTheFirst() throws MpqException {
        ArchiveImage image =
                new ArchiveImage(new ArchiveBuilder().add("first", CHK).add("second", "x"));
        MpqArchive archive = open(image.setSlot(image.slotOf(1), BLOCK_INDEX, 0).bytes(), "map.scx");
        assertThat(archive.read("second")).isEqualTo(CHK);
        assertThat(archive.entries())
                .extracting(MpqEntry::name)
                .containsExactlyInAnyOrder("first", "first", "(listfile)");
    }

    @Test
    void aFileUnderOneLocaleIsFoundOnlyThere() throws MpqException {
        MpqArchive archive = open(ArchiveBuilder.starcraft().locale(0x409).add(SCENARIO, CHK));
        assertThat(archive.find(SCENARIO)).isEmpty();
        assertThat(archive.read(archive.find(SCENARIO, 0x409).orElseThrow())).isEqualTo(CHK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"map.SCM", "map.w3m"})
    void flagsThatTheGameDoesNotKnowAreDropped(String fileName) throws MpqException {
        int misleading = SINGLE_UNIT.mask() | PATCH.mask() | 0x0808_00FF;
        assertPlays(map.setBlock(0, FLAGS, map.block(0, FLAGS) | misleading).bytes(), fileName);
    }

    @Test
    void aPlainBlockLargerThanTheFileIsNeitherListedNorRead() throws MpqException {
        ArchiveImage image =
                new ArchiveImage(ArchiveBuilder.starcraftMap(CHK).flags().add("decoy", "x"));
        MpqArchive archive = open(image.setBlock(1, SIZE, 0x7000_0000).bytes(), "map.scx");
        assertThat(archive.entries()).extracting(MpqEntry::name).containsExactlyInAnyOrder(SCENARIO, "(listfile)");
        assertFails(Reason.CORRUPT, () -> archive.read("decoy"));
    }

    @Test
    void aMalformedMapHidesBlocksOf2GiB() throws MpqException {
        byte[] bytes = map.set16(VERSION, 9).setBlock(1, SIZE, 0x8000_0000).bytes();
        assertThat(assertPlays(bytes).fileCount()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"(listfile), 8, 0x7FFFFFFF", "(listfile), 0, 40", "(attributes), 8, 0x7FFFFFFF", "(attributes), 0, 40"})
    void aHugeOrDamagedInternalFileIsIgnored(String name, int field, int value) throws MpqException {
        ArchiveImage image = new ArchiveImage(
                ArchiveBuilder.starcraftMap(CHK).add(name, SCENARIO).withoutListfile());
        MpqArchive archive = open(image.setBlock(1, field, value).bytes(), "map.scx");
        assertThat(archive.entries()).extracting(MpqEntry::name).containsExactlyInAnyOrder("File00000000.xxx", name);
        assertThat(archive.read(archive.find(SCENARIO).orElseThrow())).isEqualTo(CHK);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, -1})
    void aFalseStoredSizeIsHarmless(int storedSize) throws MpqException {
        assertPlays(map.setBlock(0, STORED_SIZE, storedSize).bytes());
    }

    @Test
    void aSectorTableMayFollowItsSectors() throws MpqException {
        ArchiveImage image = unencrypted();
        int end = image.bytes().length;
        int[] table = new int[4];
        Arrays.setAll(table, i -> image.get(32 + 4 * i) + 32 - end);
        assertPlays(join(image.setBlock(0, OFFSET, end).bytes(), words(table)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void slackAfterTheSectorTableDoesNotStopKeyDetection(int slack) throws MpqException {
        ArchiveBuilder builder = ArchiveBuilder.starcraftMap(CHK).slack(slack).withoutListfile();
        assertPlays(builder.build());
        assertThat(open(builder).read("File00000000.xxx")).isEqualTo(CHK);
    }

    @Test
    void aSectorThatUnpacksShortIsFilledWithZeros() throws IOException {
        byte[] bytes = map.setBlock(0, SIZE, CHK.length + 100).bytes();
        assertGives(Arrays.copyOf(CHK, CHK.length + 100), bytes, "map.scx");
    }

    @Test
    void anEmptySectorIsFilledWithZeros() throws IOException {
        ArchiveImage image = unencrypted();
        byte[] expected = CHK.clone();
        Arrays.fill(expected, 8192, expected.length, (byte) 0);
        assertGives(expected, image.set(32 + 12, image.get(32 + 8)).bytes(), "map.scx");
    }

    @Test
    void nothingIsAllocatedFromTheSizeThatAListfileClaims() throws MpqException {
        ThreadMXBean thread = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        for (int claim : new int[] {100_000, 16 << 20, Integer.MAX_VALUE}) {
            byte[] bytes = map.setBlock(1, SIZE, claim).bytes();
            long before = thread.getCurrentThreadAllocatedBytes();
            assertThat(open(bytes, "map.scx").entries()).hasSize(2);
            // The first round may pay for loading classes.
            if (claim > 100_000) {
                assertThat(thread.getCurrentThreadAllocatedBytes() - before).isBetween(1L, 4L << 20);
            }
        }
    }

    private static ArchiveImage unencrypted() {
        return new ArchiveImage(new ArchiveBuilder().add(SCENARIO, CHK));
    }

    private static byte[] padded(byte[] bytes) {
        return Arrays.copyOf(bytes, 512);
    }

    private static MpqInfo assertPlays(byte[] bytes) throws MpqException {
        return assertPlays(bytes, "map.scx");
    }

    private static MpqInfo assertPlays(byte[] bytes, String fileName) throws MpqException {
        return assertGives(CHK, bytes, fileName);
    }

    private static MpqInfo assertGives(byte[] expected, byte[] bytes, String fileName) throws MpqException {
        try (MpqArchive archive = open(bytes, fileName)) {
            assertThat(archive.read(SCENARIO)).isEqualTo(expected);
            assertThat(archive.newInputStream(archive.find(SCENARIO).orElseThrow()))
                    .hasBinaryContent(expected);
            return archive.info();
        }
    }
}

package io.stormbridge.report.internal.pack;

import static io.stormbridge.report.internal.pack.PackedFiles.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.broodwar.internal.Sha256;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.PackBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.fixture.ZipBuilder;
import io.stormbridge.replay.Generation;
import io.stormbridge.report.FileReport;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every format. */
class PackReaderTest {
    private static final byte[] CHK = new ChkBuilder(8, 8).title("Bay").build();
    private static final ReadOptions SMALL =
            ReadOptions.defaults().withMaxUnpackedBytes(64 << 10).withMaxPackRatio(1);

    @ParameterizedTest
    @ValueSource(strings = {"7z", "tar", "tar.gz", "tar.bz2", "tar.xz"})
    void filesAreReadAtAnyDepthAndFoldersAreNoFiles(String format) throws IOException {
        byte[] inner =
                new PackBuilder().add("d/", new byte[0]).add("d/투혼.chk", CHK).as(format);
        byte[] pack = new PackBuilder()
                .add("Höhle", CHK)
                .add("zip", new ZipBuilder().add("in", inner).build())
                .add("last", CHK)
                .as(format);
        assertThat(read(pack))
                .allMatch(report -> report.map() != null)
                .extracting(FileReport::file)
                .containsExactly("p!/Höhle", "p!/zip!/in!/d/투혼.chk", "p!/last");
        assertThat(read(pack, ReadOptions.defaults().withMaxPackDepth(2)))
                .extracting(FileReport::reason)
                .containsExactly(null, Reason.LIMIT_EXCEEDED, null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "xz"})
    void aCompressedFileIsNamedWithoutItsExtensionAndMayComeInParts(String format) throws IOException {
        byte[] parts = ChkBuilder.join(
                PackBuilder.compress(format, Arrays.copyOf(CHK, 100)),
                PackBuilder.compress(format, Arrays.copyOfRange(CHK, 100, CHK.length)),
                new byte[512]);
        List<FileReport> reports =
                read(new ZipBuilder().add("d/bay.chk." + format, parts).build());
        assertThat(reports).extracting(FileReport::file).containsExactly("p!/d/bay.chk." + format + "!/bay.chk");
        assertThat(reports.get(0).sha256()).isEqualTo(Sha256.of(ByteBuffer.wrap(CHK)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"7z", "tar", "tar.gz", "tar.bz2", "tar.xz"})
    void aPackThatIsCutShortEndsInAnError(String format) throws IOException {
        byte[] pack = new PackBuilder().add("a", CHK).add("b", CHK).as(format);
        boolean plain = format.equals("tar");
        // A plain tar pack is whole once the first of its two closing blocks is there.
        int end = plain ? pack.length - 512 : pack.length;
        for (int length = plain ? 512 : 8; length < end; length += plain ? 128 : 13) {
            List<FileReport> reports = read(Arrays.copyOf(pack, length));
            assertThat(reports.get(reports.size() - 1).error()).as("%d", length).startsWith("p: the pack is cut short");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"7z", "tar.gz", "tar.bz2", "tar.xz"})
    void anOversizedEntryIsPassedOverAndABombIsAbandoned(String format) throws IOException {
        byte[] large = new byte[SMALL.maxUnpackedBytes() + 1];
        assertThat(read(new PackBuilder().add("zeros", large).add("map", CHK).as(format), SMALL))
                .extracting(FileReport::reason)
                .containsExactly(Reason.LIMIT_EXCEEDED, null);

        byte[] bomb = new PackBuilder()
                .add("zeros", new byte[300 << 10])
                .add("map", CHK)
                .as(format);
        List<FileReport> reports = read(bomb, SMALL);
        assertThat(reports).allMatch(report -> report.reason() == Reason.LIMIT_EXCEEDED);
        assertThat(reports.get(reports.size() - 1).error()).contains("maxPackRatio");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bz2", "xz"})
    void manyStreamsThatHoldAlmostNothingAreABombToo(String format) throws IOException {
        byte[][] streams = new byte[200][];
        Arrays.fill(streams, PackBuilder.compress(format, new byte[1]));
        assertThat(read(ChkBuilder.join(streams), SMALL))
                .singleElement()
                .matches(report -> report.error().contains("maxPackRatio"));
    }

    @Test
    void aDictionaryIsNotAllocatedBecauseAFileClaimsIt() throws IOException {
        byte[] xz = PackBuilder.compress("xz", CHK);
        // The first block's header is at 12. It has the dictionary's size at 4, and its checksum at 8.
        xz[16] = 36;
        CRC32 crc = new CRC32();
        crc.update(xz, 12, 8);
        ByteBuffer.wrap(xz).order(ByteOrder.LITTLE_ENDIAN).putInt(20, (int) crc.getValue());
        assertThat(read(xz))
                .extracting(FileReport::error)
                .containsExactly("p: unpacking would take 1024 MiB of memory, and this pack may take 64 MiB"
                        + " (maxUnpackedBytes, maxPackRatio)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"7z", "tar"})
    void systemFilesLinksAndUnknownFilesMayBeSkippedButNothingThatCouldBeAReplay(String format) throws IOException {
        byte[] pack = new PackBuilder()
                .add("__MACOSX/._game.rep", new byte[40])
                .add("d/THUMBS.DB", new byte[SMALL.maxUnpackedBytes() + 1])
                .link("latest")
                .add("readme.txt", new byte[40])
                .add("desktop.ini", CHK)
                .add("cut", Arrays.copyOf(ReplayBuilder.of(Generation.LEGACY).build(), 40))
                .add("more.rar", "Rar!\u001A\7\1\0".getBytes(ISO_8859_1))
                .as(format);
        assertThat(PackedFiles.entries(pack, SMALL))
                .map(PackEntry::content)
                .map(content ->
                        content.skipReason(content.extract(SMALL).report()).orElse(null))
                .containsExactly(
                        SkipReason.SYSTEM_FILE,
                        SkipReason.SYSTEM_FILE,
                        SkipReason.LINK,
                        SkipReason.UNKNOWN_KIND,
                        null,
                        null,
                        null);
    }

    @Test
    void aRarPackIsNamedWithWhatToDo() throws IOException {
        for (String signature : List.of("Rar!\u001A\7\0", "Rar!\u001A\7\1\0")) {
            assertThat(read(signature.getBytes(ISO_8859_1)))
                    .extracting(FileReport::error)
                    .containsExactly(
                            "p: a RAR pack, which Stormbridge does not read; unpack it first, with unrar x or 7-Zip");
        }
    }

    @Test
    void onlyAZipPackInAZipPackSharesItsNumbers() throws IOException {
        byte[] zip = new ZipBuilder().add("a", CHK).add("b", CHK).build();
        byte[] pack = new ZipBuilder()
                .add(".DS_Store", new byte[9])
                .add("zip", zip)
                .add("tar", new PackBuilder().add("a", CHK).add("zip", zip).tar())
                .add("last", CHK)
                .build();
        assertThat(PackedFiles.entries(pack, ReadOptions.defaults()).stream()
                        .map(PackEntry::place)
                        .toList())
                .hasToString("[[0], [1], [2], [3, 0], [3, 1, 0], [3, 1, 1], [4]]");
    }
}

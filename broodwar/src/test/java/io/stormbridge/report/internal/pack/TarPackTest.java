package io.stormbridge.report.internal.pack;

import static io.stormbridge.report.internal.pack.PackedFiles.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.PackBuilder;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.report.Extraction;
import io.stormbridge.report.FileReport;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.Test;

class TarPackTest {
    private static final byte[] CHK = new ChkBuilder(8, 8).title("Bay").build();
    private static final int BLOCK = 512;

    @Test
    void aTarPackIsNotTakenForTheFirstMapInIt() throws IOException {
        byte[] pack = new PackBuilder()
                .add("m", ArchiveBuilder.starcraftMap(CHK).build())
                .tar();
        assertThat(Extraction.of(pack, ReadOptions.defaults()).report().error()).contains("it is a tar pack");
        assertThat(read(pack)).extracting(FileReport::file).containsExactly("p!/m");
    }

    @Test
    void namesAreReadAsUtf8OrKoreanOrInTheChosenEncoding() throws IOException {
        String name = "투혼".repeat(30);
        for (String charset : List.of("UTF-8", "x-windows-949")) {
            assertThat(read(new PackBuilder().add("./" + name, CHK).tar(charset, false)))
                    .extracting(FileReport::file)
                    .containsExactly("p!/" + name);
        }
        ReadOptions russian = ReadOptions.defaults().withEncoding(Charset.forName("cp1251"));
        assertThat(read(new PackBuilder().add("Игра", CHK).tar("cp1251", false), russian))
                .extracting(FileReport::file)
                .containsExactly("p!/Игра");
    }

    @Test
    void packsThatWereJoinedAreAllRead() throws IOException {
        byte[] pack = new PackBuilder().add("a", CHK).tar();
        assertThat(read(ChkBuilder.join(pack, pack)))
                .extracting(FileReport::reason)
                .containsExactly(null, null);
    }

    @Test
    void aChangedOrErasedHeaderIsAnError() throws IOException {
        byte[] pack = new PackBuilder().add("first", CHK).add("second", CHK).tar();
        int second = new String(pack, ISO_8859_1).indexOf("second");
        pack[second] = 'S';
        assertThat(read(pack)).extracting(FileReport::reason).containsExactly(null, Reason.CORRUPT);
        Arrays.fill(pack, second, second + BLOCK, (byte) 0);
        assertThat(read(pack)).extracting(FileReport::reason).containsExactly(null, Reason.CORRUPT);
    }

    @Test
    void theChecksumAtTheEndOfAGzippedPackIsVerified() throws IOException {
        byte[] pack = new PackBuilder().add("a", CHK).as("tar.gz");
        pack[pack.length - 8] ^= 1;
        assertThat(read(pack)).extracting(FileReport::reason).containsExactly(null, Reason.CORRUPT);
    }

    @Test
    void headersWithoutEndAreRefused() throws IOException {
        byte[] hugeName = ChkBuilder.join(
                entry(TarConstants.LF_GNUTYPE_LONGNAME, "n".repeat(2 << 20)),
                new PackBuilder().add("a", CHK).tar());
        assertThat(read(hugeName)).extracting(FileReport::reason).containsExactly(Reason.CORRUPT);

        byte[] longName = new PackBuilder().add("n".repeat(200), CHK).tar("UTF-8", false);
        byte[][] chain = new byte[100][];
        Arrays.fill(chain, Arrays.copyOf(longName, 2 * BLOCK));
        assertThat(read(ChkBuilder.join(ChkBuilder.join(chain), longName)))
                .extracting(FileReport::reason)
                .containsExactly(Reason.CORRUPT);
    }

    @Test
    void theHolesOfASparseFileCountAsUnpackedBytes() throws IOException {
        String attributes = "30 GNU.sparse.size=1000000000\n31 GNU.sparse.map=1000000000,0\n";
        byte[] pack = ChkBuilder.join(
                entry(TarConstants.LF_PAX_EXTENDED_HEADER_LC, attributes),
                new PackBuilder().add("holes", new byte[0]).tar());
        assertThat(read(pack, ReadOptions.defaults().withMaxUnpackedBytes(1024)))
                .last()
                .matches(report -> report.error().contains("maxPackRatio"));
    }

    @Test
    void theListOfAFoldersFilesInAnIncrementalBackupIsPassedOver() throws IOException {
        byte[] pack = ChkBuilder.join(
                entry((byte) 'D', "Ya\0\0"), new PackBuilder().add("a", CHK).tar());
        assertThat(read(pack)).extracting(FileReport::reason).containsExactly((Reason) null);
    }

    private static byte[] entry(byte type, String content) {
        TarArchiveEntry entry = new TarArchiveEntry(type == 'D' ? "folder/" : "header", type);
        entry.setSize(content.length());
        byte[] header = new byte[BLOCK];
        entry.writeEntryHeader(header);
        return ChkBuilder.join(header, Arrays.copyOf(content.getBytes(ISO_8859_1), Math.max(BLOCK, content.length())));
    }
}

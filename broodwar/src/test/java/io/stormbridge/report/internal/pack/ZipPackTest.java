package io.stormbridge.report.internal.pack;

import static io.stormbridge.report.internal.pack.PackedFiles.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ZipBuilder;
import io.stormbridge.report.FileReport;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZipPackTest {
    private static final byte[] CHK = new ChkBuilder(8, 8).title("Bay").build();
    private static final int FLAGS = 6;
    private static final int METHOD = 8;

    @Test
    void packsAreOpenedThreeDeepAndFoldersAreNoFiles() throws IOException {
        byte[] pack = new ZipBuilder().add("x", CHK).build();
        for (int depth = 3; depth >= 1; depth--) {
            pack = new ZipBuilder()
                    .add("d/", new byte[0])
                    .add("in", pack)
                    .store("m" + depth, CHK)
                    .build();
        }
        List<FileReport> reports = read(pack);
        assertThat(reports)
                .extracting(FileReport::file)
                .containsExactly("p!/in!/in!/in", "p!/in!/in!/m3", "p!/in!/m2", "p!/m1");
        assertThat(reports).extracting(FileReport::reason).containsExactly(Reason.LIMIT_EXCEEDED, null, null, null);
    }

    @Test
    void namesAreReadAsUtf8OrKorean() throws IOException {
        for (String charset : List.of("UTF-8", "x-windows-949")) {
            byte[] pack =
                    new ZipBuilder(Charset.forName(charset)).add("투혼.scx", CHK).build();
            assertThat(read(pack)).extracting(FileReport::file).containsExactly("p!/투혼.scx");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aChangedEntryFailsItsChecksumAndTheNextIsRead(boolean stored) throws IOException {
        ZipBuilder zip = new ZipBuilder();
        byte[] pack = (stored ? zip.store("a", CHK) : zip.addVerbatim("a", CHK))
                .add("b", CHK)
                .build();
        pack[new String(pack, ISO_8859_1).indexOf("Bay")] = 'H';
        assertThat(read(pack)).extracting(FileReport::reason).containsExactly(Reason.CHECKSUM, null);
    }

    @Test
    void aPackCutAnywhereEndsInAnErrorAfterWhatIsWhole() throws IOException {
        byte[] pack = new ZipBuilder().add("a", CHK).add("b", CHK).build();
        int second = new String(pack, ISO_8859_1).indexOf("PK\3\4", 1);
        for (int length = "PK\3\4".length(); length < pack.length; length++) {
            List<FileReport> reports = read(Arrays.copyOf(pack, length));
            assertThat(reports.get(reports.size() - 1).error()).as("%d", length).startsWith("p: the pack is cut short");
            if (length >= second) {
                assertThat(reports.get(0).map()).isNotNull();
            }
        }
    }

    @Test
    void anEntryWithAPasswordOrAnUnknownMethodIsOneError() throws IOException {
        for (int[] change : new int[][] {{FLAGS, 1}, {METHOD, 14}, {METHOD, 93}, {METHOD, 95}}) {
            byte[] pack = new ZipBuilder().store("a", CHK).add("b", CHK).build();
            pack[change[0]] = (byte) change[1];
            List<FileReport> reports = read(pack);
            assertThat(reports).extracting(FileReport::reason).containsExactly(Reason.WRONG_KIND, null);
            assertThat(reports.get(0).error()).endsWith("unpack it first");
        }
    }

    @Test
    void aSoundPackOfAnyLengthGivesNoError() throws IOException {
        for (int length = 1; length < 600; length++) {
            assertThat(read(new ZipBuilder().add("n".repeat(length), CHK).build()))
                    .extracting(FileReport::reason)
                    .containsExactly((Reason) null);
        }
    }

    @Test
    void anEmptyPackIsOneError() throws IOException {
        assertThat(read(new ZipBuilder().build()))
                .extracting(FileReport::error)
                .containsExactly("p: the pack holds no files");
    }

    @Test
    void anOversizedEntryIsPassedOverAndABombIsAbandoned() throws IOException {
        byte[] large = new ZipBuilder()
                .add("zeros", new byte[ReadOptions.defaults().maxUnpackedBytes() + 1])
                .add("map", CHK)
                .build();
        assertThat(read(large)).extracting(FileReport::reason).containsExactly(Reason.LIMIT_EXCEEDED, null);

        ZipBuilder bomb = new ZipBuilder();
        for (int i = 0; i < 100; i++) {
            bomb.add("copy" + i, large);
        }
        List<FileReport> reports = read(bomb.build());
        assertThat(reports).hasSizeLessThan(16);
        assertThat(reports.get(reports.size() - 1).error()).startsWith("p: the pack unpacks to more than 200 times");
    }
}

package io.stormbridge.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.replay.Generation;
import io.stormbridge.replay.Replay;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtractionTest {
    private static final ReadOptions OPTIONS = ReadOptions.defaults().withLabel("upload.scx");
    private static final byte[] CHK = new ChkBuilder(8, 8).title("Bay").build();
    private static final byte[] MAP = ArchiveBuilder.starcraftMap(CHK).build();
    private static final byte[] ARCHIVE =
            new ArchiveBuilder().version(2).add("a.txt", "abc").build();
    private static final byte[] REPLAY = ReplayBuilder.of(Generation.MODERN)
            .human(0, "Red", ReplayBuilder.TERRAN)
            .map(CHK)
            .build();
    private static final byte[] PADDING = new byte[5 << 20];

    @TempDir
    Path folder;

    @Test
    void aReplayGivesItsGameAndItsMap() throws IOException {
        FileReport report = extract(REPLAY);
        assertThat(report.kind()).isEqualTo(FileKind.REPLAY);
        assertThat(report.replay()).isEqualTo(ReplayReport.of(Replay.read(REPLAY)));
        assertThat(report.map()).isEqualTo(MapReport.of(Chk.parse(CHK)));
        assertThat(report.error()).isNull();
    }

    @Test
    void aMapAndItsBareScenarioGiveTheSameFacts() throws IOException {
        assertThat(extract(MAP).map()).isNotNull().isEqualTo(extract(CHK).map());
        assertThat(extract(CHK).sha256()).isEqualTo(extract(MAP).map().chkSha256());
    }

    @Test
    void anotherArchiveIsSummedUpByItsOwnRulesWhateverItIsCalled() throws IOException {
        ArchiveReport archive = extract(ARCHIVE).archive();
        assertThat(archive.formatVersion()).isEqualTo(2);
        assertThat(archive.namedEntryCount()).isPositive();
    }

    @Test
    void aLargeFileGivesTheSameRecordStreamedAsInMemory() throws IOException {
        assertThat(extract(ChkBuilder.join(PADDING, MAP)).map().title()).isEqualTo("Bay");
        assertThat(extract(ChkBuilder.join(ARCHIVE, PADDING)).archive()).isNotNull();
        assertThat(extract(ChkBuilder.join(CHK, ChkBuilder.section("JUNK", PADDING)))
                        .kind())
                .isEqualTo(FileKind.CHK);
        assertThat(extract(PADDING).reason()).isEqualTo(Reason.WRONG_KIND);
    }

    @Test
    void aFileOfNoKnownKindStillHasItsHash() throws IOException {
        FileReport report = extract(new byte[] {'a', 'b', 'c'});
        assertThat(report.sha256()).isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
        assertThat(report.error()).isEqualTo("upload.scx: not a StarCraft replay, a map or an MPQ archive");
    }

    @Test
    void aCutFileIsAnError() throws IOException {
        for (byte[] whole : new byte[][] {REPLAY, MAP, ARCHIVE}) {
            assertThat(extract(Arrays.copyOf(whole, whole.length / 3)).error()).startsWith("upload.scx: ");
        }
    }

    @Test
    void anArchiveThatHasLostItsEndIsTruncatedEvenIfItOpens() throws IOException {
        for (int version = 1; version <= 4; version++) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try (MpqEditor editor = Mpq.create(out, MpqFormat.of(version), MpqOptions.defaults())) {
                editor.put("a.txt", new byte[100]);
                editor.put("b.txt", new byte[100]);
                editor.commit();
            }
            for (int offset : new int[] {0, 512}) {
                byte[] whole = ChkBuilder.join(new byte[offset], out.toByteArray());
                assertThat(extract(whole).error()).isNull();
                for (int lost : new int[] {1, 20, out.size() / 2, out.size() - 8}) {
                    assertThat(extract(Arrays.copyOf(whole, whole.length - lost))
                                    .reason())
                            .as("format %d at %d without %d bytes", version, offset, lost)
                            .isEqualTo(Reason.TRUNCATED);
                }
            }
        }
        assertThat(extract(Arrays.copyOf(MAP, MAP.length / 2)).reason()).isEqualTo(Reason.TRUNCATED);
    }

    @Test
    void aJunkArchiveSizeIsNoSignOfACut() throws IOException {
        byte[] junk = ARCHIVE.clone();
        junk[11] = 0x7F;
        assertThat(extract(junk).error()).isNull();
    }

    @Test
    void aMissingFileIsAnErrorWithoutAHash() {
        FileReport report = Extraction.of(folder.resolve("gone"), OPTIONS).report();
        assertThat(report.reason()).isEqualTo(Reason.IO);
        assertThat(report.sha256()).isNull();
    }

    private FileReport extract(byte[] content) throws IOException {
        FileReport report = Extraction.of(content, OPTIONS).report();
        assertThat(Extraction.of(Files.write(folder.resolve("file"), content), OPTIONS)
                        .report())
                .isEqualTo(report);
        return report;
    }
}

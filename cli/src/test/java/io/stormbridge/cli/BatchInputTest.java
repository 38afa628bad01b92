package io.stormbridge.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.PackBuilder;
import io.stormbridge.fixture.ZipBuilder;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What batch does with packs, with files that get no record, and with a chosen encoding. */
class BatchInputTest {
    private static final byte[] CHK =
            new ChkBuilder(8, 8).title(new byte[] {(byte) 0xE0, (byte) 0xE1}).build();
    private static final byte[] JUNK = {1, 2, 3};

    @TempDir
    Path in;

    @TempDir
    Path out;

    @Test
    void systemFilesAndLinksAreCountedAndDoNotFailTheRun() throws IOException {
        Files.write(in.resolve(".DS_Store"), JUNK);
        Files.write(
                in.resolve("a.7z"),
                new PackBuilder().add("m", CHK).add("Thumbs.db", JUNK).link("l").sevenZip());
        Files.write(in.resolve("b.chk.gz"), PackBuilder.compress("gz", CHK));
        Files.write(
                in.resolve("c.zip"), new ZipBuilder().add("__MACOSX/._m", JUNK).build());
        for (int run = 0; run < 2; run++) {
            Cli batch = Cli.run("batch", in, "-o", out);
            assertThat(batch.exit()).isZero();
            assertThat(batch.err()).isEmpty();
            assertThat(batch.out()).contains("2 records (", "Skipped: 3 system files, 1 link\n");
            assertThat(column("/file")).containsExactly(in.resolve("a.7z") + "!/m", in.resolve("b.chk.gz") + "!/b.chk");
        }
    }

    @Test
    void anOptionSkipsFilesOfNoKnownKindButNotAPackThatCannotBeRead() throws IOException {
        Files.write(in.resolve("notes.txt"), JUNK);
        Files.write(
                in.resolve("pack.tar"),
                new PackBuilder().add("empty", new byte[0]).tar());
        Cli run = Cli.run("batch", in, "-o", out, "--skip-unknown");
        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("0 records (", "Skipped: 2 files of no known kind");

        Files.writeString(in.resolve("pack.rar"), "Rar!\u001A\7\0");
        assertThat(Cli.run("batch", in, "-o", out, "--skip-unknown").err()).contains("a RAR pack");
        assertThat(column("/reason")).containsExactly("wrong_kind");
    }

    @Test
    void aMapWithAPreambleThatIsTooLargeIsAnErrorAndNotAnUnknownFile() throws IOException {
        byte[] map = ChkBuilder.join(new byte[512], new ArchiveBuilder().build(), new byte[9000]);
        Files.write(
                in.resolve("pack.tar"),
                new PackBuilder()
                        .add("large.w3x", map)
                        .add("film", new byte[9000])
                        .tar());
        Cli run = Cli.run("batch", in, "-o", out, "--skip-unknown", "--limit", "maxUnpackedBytes=8000");
        assertThat(run.err()).contains("large.w3x: the entry is larger than the limit");
        assertThat(run.out()).contains("Skipped: 1 file of no known kind");
    }

    @Test
    void aRunThatStoppedAtAnyEntryOfNestedPacksResumes() throws IOException {
        byte[] inner = new PackBuilder()
                .add("a", CHK)
                .add("desktop.ini", JUNK)
                .add("b", CHK)
                .as("tar.xz");
        Files.write(
                in.resolve("pack"),
                new ZipBuilder().add("x", inner).add("y", inner).add("z", CHK).build());
        Cli.run("batch", in, "-o", out);
        Path results = out.resolve("results.jsonl");
        List<String> whole = Files.readAllLines(results);
        assertThat(whole).hasSize(5);
        for (int done = 0; done <= whole.size(); done++) {
            Files.writeString(
                    results, whole.stream().limit(done).map(line -> line + "\n").collect(joining()));
            Cli.run("batch", in, "-o", out);
            assertThat(Files.readAllLines(results)).isEqualTo(whole);
        }
    }

    @Test
    void theEncodingIsPartOfWhatAFolderWasBegunWith() throws IOException {
        Files.write(in.resolve("map"), CHK);
        Cli.run("batch", in, "-o", out, "--encoding", "cp1253");
        assertThat(column("/map/title")).containsExactly("ΰα");
        assertThat(Cli.run("batch", in, "-o", out).err()).contains("begun with --encoding windows-1253");
        assertThat(Cli.run("batch", in, "-o", out, "--encoding", "windows-1253").exit())
                .isZero();
    }

    private List<String> column(String pointer) throws IOException {
        List<String> values = new ArrayList<>();
        for (String line : Files.readAllLines(out.resolve("results.jsonl"))) {
            values.add(new ObjectMapper().readTree(line).at(pointer).asText());
        }
        return values;
    }
}

package io.stormbridge.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.fixture.ZipBuilder;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.replay.Generation;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BatchCommandTest {
    private static final byte[] CHK = new ChkBuilder(16, 16).title("Bay").build();
    private static final byte[] MAP = ArchiveBuilder.starcraftMap(CHK).build();
    private static final byte[] REPLAY = ReplayBuilder.of(Generation.MODERN)
            .human(0, "Red", ReplayBuilder.TERRAN)
            .map(CHK)
            .build();

    @TempDir
    Path folder;

    private Path in;
    private Path out;
    private Path results;

    @BeforeEach
    void makeFolders() throws IOException {
        in = Files.createDirectory(folder.resolve("in"));
        out = folder.resolve("out");
        results = out.resolve("results.jsonl");
    }

    @Test
    void eachInputGetsOneRecordInOrderByItsContent() throws IOException {
        Files.write(in.resolve("a.zip"), REPLAY);
        Files.write(in.resolve("b"), MAP);
        Files.write(in.resolve("c.rep"), new ZipBuilder().add("x", CHK).build());
        Files.write(in.resolve("d"), new ArchiveBuilder().add("a.txt", "a").build());
        Files.writeString(Files.createDirectory(in.resolve("e")).resolve("junk"), "abc");

        Cli run = Cli.run("batch", in, folder.resolve("gone"), "-o", out);

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("6 records (1 replay, 2 maps, 1 archive, 2 errors)");
        assertThat(run.err().lines()).hasSize(2);
        assertThat(column("kind")).containsExactly("replay", "map", "chk", "archive", "", "");
        assertThat(column("reason")).containsExactly("", "", "", "", "wrong_kind", "io");
        assertThat(column("formatVersion")).containsOnly("1");
        assertThat(column("file").get(2)).isEqualTo(in.resolve("c.rep") + "!/x");
        assertThat(column("sha256").get(4)).startsWith("ba7816bf8f01cfea");
    }

    @Test
    void aRecordHoldsWhatTheReplayAndMapCommandsPrint() throws IOException {
        Path file = Files.write(in.resolve("game"), REPLAY);
        assertThat(Cli.run("batch", file, "-o", out).exit()).isZero();
        for (String part : List.of("replay", "map")) {
            ObjectNode printed =
                    (ObjectNode) Cli.run(part, file, "--format", "json").json().get(0);
            printed.remove("file");
            assertThat(records().get(0).get(part)).isEqualTo(printed);
        }
    }

    @Test
    void duplicatesAreCountedOverAllRunsExceptInRecordsWithoutAKey() throws IOException {
        ReplayBuilder game = ReplayBuilder.of(Generation.MODERN)
                .human(0, "Red", ReplayBuilder.TERRAN)
                .map(CHK);
        Files.write(in.resolve("a"), game.build());
        Files.write(in.resolve("b"), game.frames(99).build());
        assertThat(Cli.run("batch", in, "-o", out).out()).contains("Games: 1 different, 1 duplicate");

        Files.write(in.resolve("c"), game.frames(77).build());
        Files.write(in.resolve("d"), game.human(1, "Blue", ReplayBuilder.ZERG).build());
        assertThat(Cli.run("batch", in, "-o", out).out().lines()).contains("Games: 2 different, 2 duplicates");

        Files.writeString(results, Files.readString(results).replaceFirst(",\"gameKey\":\"\\w+\"", ""));
        assertThat(Cli.run("batch", in, "-o", out).out()).contains("2 different, 1 duplicate; not compared: 1 replay");
    }

    @Test
    void equalPicturesAndScenariosAreMadeOnce() throws IOException {
        for (int i = 0; i < 20; i++) {
            Files.write(in.resolve("map" + i), i % 2 == 0 ? MAP : CHK);
        }
        Files.write(in.resolve("other"), new ChkBuilder(16, 8).build());

        Cli run = Cli.run("batch", in, "-o", out, "--images", 64, "--chk", "--threads", 4);

        assertThat(run.out()).contains("21 records, 2 pictures, 2 scenarios");
        assertThat(out.resolve(column("chk").get(0))).hasBinaryContent(CHK);
        assertThat(ImageIO.read(out.resolve(column("image").get(20)).toFile()).getHeight())
                .isEqualTo(32);
    }

    @Test
    void entriesNamesNeverBecomePathsAndEqualNamesAreKeptApart() throws IOException {
        byte[] pack = new ZipBuilder().add("../evil1", CHK).add("../evil2", MAP).build();
        Files.writeString(in.resolve("p"), new String(pack, ISO_8859_1).replace("evil2", "evil1"), ISO_8859_1);

        assertThat(Cli.run("batch", in, "-o", out, "--chk").exit()).isZero();

        assertThat(column("file")).containsExactly(in.resolve("p") + "!/../evil1", in.resolve("p") + "!/../evil1");
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files).noneMatch(file -> file.toString().contains("evil"));
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void namesThatAreNotTextAndLinksInCirclesLoseNothing() throws IOException {
        Files.write(Path.of(URI.create(in.toUri() + "%FE")), CHK);
        Files.write(Path.of(URI.create(in.toUri() + "%FF")), MAP);
        Files.createSymbolicLink(in.resolve("loop"), in);
        assertThat(Cli.run("batch", in, "-o", out).exit()).isZero();
        assertThat(column("kind")).containsExactly("chk", "map");
    }

    @Test
    void aSecondRunAddsOnlyNewFilesHoweverThePathsAreSpeltAndSkipsItsOwnOutput() throws IOException {
        out = in.resolve("out");
        results = out.resolve("results.jsonl");
        Path first = Files.write(in.resolve("a"), MAP);
        Cli.run("batch", in, first, "-o", out, "--chk");
        Files.write(in.resolve("b"), REPLAY);

        Cli again = Cli.run("batch", in.resolve("../in/."), "-o", out, "--chk");

        assertThat(again.out()).contains("2 records (1 replay, 1 map,", "This run: 1 record,");
        assertThat(again.out()).contains("Resumed: 1 input already done\n").doesNotContain("a second");
        assertThat(column("kind")).containsExactly("map", "replay");
    }

    @Test
    void theRateIsWordedForItsNumberAndLeftOutWhenItRoundsToNothing() {
        assertThat(BatchCommand.rate(10, 2)).isEqualTo(", 5 records a second");
        assertThat(BatchCommand.rate(10, 9)).isEqualTo(", 1 record a second");
        assertThat(BatchCommand.rate(2, 60)).isEmpty();
    }

    @Test
    void resultsCutAnywhereAreCompletedToTheSameBytes() throws IOException {
        Files.write(
                in.resolve("a"), new ZipBuilder().add("x", MAP).add("y", REPLAY).build());
        Files.write(in.resolve("b"), new byte[0]);
        Cli.run("batch", in, "-o", out);
        byte[] whole = Files.readAllBytes(results);
        int line = new String(whole, ISO_8859_1).indexOf('\n');
        for (int length : new int[] {0, 1, line, line + 1, line + 40, whole.length - 1, whole.length}) {
            Files.write(results, Arrays.copyOf(whole, length));
            assertThat(Cli.run("batch", in, "-o", out).exit()).isEqualTo(1);
            assertThat(results).hasBinaryContent(whole);
        }
    }

    @Test
    void otherOptionsADamagedLineAndAStrangersFileAreRefusedUntouched() throws IOException {
        Files.write(in.resolve("a"), MAP);
        Cli.run("batch", in, "-o", out);
        assertThat(Cli.run("batch", in, "-o", out, "--images", 64).err()).contains("begun without --images");

        String damaged = Files.readString(results) + "{\"id\n";
        Files.writeString(results, damaged);
        assertThat(Cli.run("batch", in, "-o", out).err()).contains("line 2 is damaged");
        assertThat(results).hasContent(damaged);

        Files.delete(out.resolve("batch.json"));
        Files.writeString(results, "mine");
        assertThat(Cli.run("batch", in, "-o", out).err()).contains("not from a batch");
        assertThat(results).hasContent("mine");
    }

    @Test
    void senselessOptionsAreWrongUse() {
        assertThat(Cli.run("batch", in, "-o", out, "--threads", 0).exit()).isEqualTo(2);
        assertThat(Cli.run("batch", in, "-o", out, "--images", 0).exit()).isEqualTo(2);
        assertThat(out).doesNotExist();
    }

    @Test
    @Timeout(300)
    void aProcessKilledAgainAndAgainResumesToTheSameResultsAndKeepsOthersOut() throws Exception {
        ZipBuilder pack = new ZipBuilder();
        for (int i = 0; i < 300; i++) {
            byte[] chk = new ChkBuilder(16, 16).startLocation(0, i, 64).build();
            Files.write(in.resolve("map" + i), chk);
            pack.add("game" + i, ReplayBuilder.of(Generation.MODERN).map(chk).build());
            // Their messages fill the pipe that nobody reads, so the process cannot end before it is killed.
            for (int bad = 0; bad < 6; bad++) {
                pack.add("game" + i + "-".repeat(200) + bad, new byte[1]);
            }
        }
        Files.write(in.resolve("map2.zip"), pack.build());
        Path reference = folder.resolve("reference");
        Cli.run("batch", in, "-o", reference, "--images", 32, "--chk");

        for (int growth : new int[] {1, 20_000, 90_000}) {
            long target = (Files.exists(results) ? Files.size(results) : 0) + growth;
            Process process = start("batch", in, "-o", out, "--images", 32, "--chk");
            try {
                while (!Files.exists(results) || Files.size(results) < target) {
                    assertThat(process.isAlive()).isTrue();
                    if (OS.WINDOWS.isCurrentOs()) {
                        // A pipe holds only 4 KiB there, which would stop the process before it gets this far.
                        for (int i = 0; i < 256; i++) {
                            assertThat(process.getErrorStream().read()).isNotNegative();
                        }
                    }
                    Thread.sleep(1);
                }
                assertThat(Cli.run("batch", in, "-o", out).err()).contains("another batch is writing here");
            } finally {
                process.destroyForcibly().waitFor();
            }
        }
        assertThat(Files.size(results)).isLessThan(Files.size(reference.resolve("results.jsonl")));
        Cli.run("batch", in, "-o", out, "--images", 32, "--chk");

        assertThat(column("id")).hasSize(2400).doesNotHaveDuplicates();
        assertThat(tree(out)).isEqualTo(tree(reference));
        for (Path file : tree(out)) {
            assertThat(Files.mismatch(out.resolve(file), reference.resolve(file)))
                    .isEqualTo(-1);
        }
    }

    private static Process start(Object... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Arrays.stream(args).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command).start();
    }

    private static List<Path> tree(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .map(root::relativize)
                    .sorted()
                    .toList();
        }
    }

    private List<JsonNode> records() throws IOException {
        try (var lines = new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(results.toFile())) {
            return lines.readAll();
        }
    }

    private List<String> column(String name) throws IOException {
        return records().stream().map(line -> line.path(name).asText()).toList();
    }
}

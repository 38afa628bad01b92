package io.stormbridge.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.GroundBuilder;
import io.stormbridge.fixture.PackBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.fixture.ZipBuilder;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.Corpus;
import io.stormbridge.replay.Generation;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Holds the job's tables against what the built command line writes for the same files. */
@EnabledOnOs(OS.LINUX)
class ExtractJobTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern TASK_START = Pattern.compile("Starting task .*executor (\\d+),");
    private static final Map<String, List<JsonNode>> EXPECTED = new TreeMap<>();

    @TempDir
    static Path folder;

    private static Path in;
    private static Path home;
    private static SparkSession spark;

    @BeforeAll
    static void runBatch() throws Exception {
        folder = folder.toRealPath();
        in = Files.createDirectory(folder.resolve("in"));
        home = Submission.installSpark(folder.resolve("spark"));
        List<String> replays = writeInputs();
        stormbridge(List.of("batch", in.toString(), "-o", folder + "/batch"));
        List<String> listCommands = new ArrayList<>(List.of("replay", "--format", "json", "--commands"));
        listCommands.addAll(replays);
        Map<String, JsonNode> commands = new HashMap<>();
        for (JsonNode replay :
                stormbridge(listCommands).stream().map(ExtractJobTest::parse).toList()) {
            commands.put(replay.get("commandsSha256").asText(), replay.get("commands"));
        }
        for (String line : Files.readAllLines(folder.resolve("batch/results.jsonl"))) {
            expect(parse(line), commands);
        }
        spark = SparkSession.builder()
                .master("local[1]")
                .config("spark.ui.enabled", false)
                .config("spark.log.level", "WARN")
                .getOrCreate();
    }

    @AfterAll
    static void stopSpark() {
        if (spark != null) {
            spark.stop();
        }
    }

    @Test
    void twoExecutorsWriteTheRowsOfBatchAndLoadNativeCodeFromTheJar() throws Exception {
        Path out = folder.resolve("calm");
        String log = Submission.run(home, in, out, (line, job) -> {});

        assertThat(log).doesNotContain("Lost task");
        assertThat(log).containsPattern("executor 0: libdeflate: (FFM|JNA) .*jar");
        assertThat(log).containsPattern("executor 1: libdeflate: (FFM|JNA) .*jar");
        assertRowsOfBatch(out);
    }

    @Test
    void anExecutorKilledWhileItWritesLosesAndDoublesNoRow() throws Exception {
        Path out = folder.resolve("killed");
        AtomicInteger tasks = new AtomicInteger();
        String log = Submission.run(home, in, out, (line, job) -> {
            Matcher start = TASK_START.matcher(line);
            if (start.find() && Files.exists(out.resolve("commands")) && tasks.incrementAndGet() == 3) {
                job.killExecutor(start.group(1));
            }
        });

        // Spark words the lost task by whether the worker or the broken connection tells of the death first.
        assertThat(log).containsPattern("Lost task .*ExecutorLostFailure|task .* failed because .* executor exited");
        assertRowsOfBatch(out);
    }

    @Test
    void theDatasetsReadGlobsAndEachFileOnce() throws IOException {
        ReplayTables tables = ReplayTables.read(spark, in + "/game1*", in + "/game10");
        assertThat(tables.games().collectAsList()).hasSize(11);
    }

    @Test
    void theTerrainHasOneRowForEachScenario(@TempDir Path few) throws IOException {
        byte[] map = new GroundBuilder(32, 32).resourcesFor(10, 10).chk.build();
        Files.write(few.resolve("map"), map);
        Files.write(few.resolve("copy"), map);
        Files.write(few.resolve("notes"), new byte[9]);
        ReplayTables tables = ReplayTables.read(spark, few.toString());
        assertThat(tables.terrain()
                        .selectExpr("chkSha256", "size(walkable)", "bases[0].minerals")
                        .collectAsList())
                .containsExactly(RowFactory.create(Corpus.sha256(map), 128, 7));
    }

    @Test
    void theOpeningsHaveOneRowForEachHuman(@TempDir Path few) throws IOException {
        Files.write(
                few.resolve("game"),
                ReplayBuilder.of(Generation.LEGACY)
                        .gameType(2)
                        .human(0, "Zed", ReplayBuilder.ZERG)
                        .human(1, "Idle", ReplayBuilder.TERRAN)
                        .map(new ChkBuilder(64, 64).build())
                        .command(10, 0, 0x13, 0, 4)
                        .command(850, 0, 0x0C, 25, 10, 0, 10, 0, 142, 0)
                        .build());
        Files.write(few.resolve("notes"), new byte[9]);
        Dataset<Row> openings = ReplayTables.read(spark, few.toString()).openings();
        assertThat(openings.columns())
                .containsExactly("file", "sha256", "slot", "name", "opening", "proxy", "steps", "hotkeys", "actionMix");
        assertThat(openings.selectExpr(
                                "name", "opening", "get(steps, 0).kind", "get(hotkeys, 0).group", "actionMix.building")
                        .collectAsList())
                .containsExactly(
                        RowFactory.create("Zed", "4 Pool", "building", 4, 1),
                        RowFactory.create("Idle", null, null, null, 0));
    }

    @Test
    void theSessionSetsTheLimits() throws IOException {
        SparkSession strict = spark.newSession();
        strict.conf().set("spark.stormbridge.limits", "maxInputBytes=100");
        assertThat(ReplayTables.read(strict, in + "/game0").errors().collectAsList())
                .map(row -> row.<String>getAs("reason"))
                .containsExactly("limit_exceeded");
        strict.conf().set("spark.stormbridge.limits", "none");
        assertThatThrownBy(() -> ReplayTables.read(strict, in + "/game0"))
                .hasMessageStartingWith("spark.stormbridge.limits: ");
    }

    @Test
    void theSessionSetsTheEncodingAndSkipsFilesOfNoKnownKind(@TempDir Path few) throws IOException {
        Files.write(
                few.resolve("map"),
                new ChkBuilder(4, 4)
                        .title(new byte[] {(byte) 0xE0, (byte) 0xE1})
                        .build());
        Files.write(few.resolve("notes"), new byte[9]);
        SparkSession session = spark.newSession();
        session.conf().set("spark.stormbridge.encoding", "cp1253");
        session.conf().set("spark.stormbridge.skipUnknown", true);
        assertThat(ReplayTables.read(session, few.toString())
                        .records()
                        .select("map.title")
                        .collectAsList())
                .map(row -> row.getString(0))
                .containsExactly("ΰα");
        session.conf().set("spark.stormbridge.encoding", "klingon");
        assertThatThrownBy(() -> ReplayTables.read(session, few.toString()))
                .hasMessageStartingWith("spark.stormbridge.encoding: no encoding is called");
    }

    @Test
    void aMissingInputAndAUsedOutputAreRefused() {
        assertThatThrownBy(() -> ReplayTables.read(spark, in + "/gone"))
                .hasMessageEndingWith("gone: No such file or directory");
        assertThatThrownBy(() ->
                        ExtractJob.run(spark, List.of(in.toString()), new org.apache.hadoop.fs.Path(in.toUri()), true))
                .hasMessageContaining("not empty");
    }

    @Test
    void manySmallFilesShareATask() {
        List<InputFile> files = Collections.nCopies(100_000, new InputFile(URI.create("file:/a"), 100_000));
        List<List<InputFile>> tasks = InputFile.group(files, 2);
        assertThat(tasks).hasSizeBetween(90, 110);
        assertThat(tasks.stream().mapToInt(List::size).sum()).isEqualTo(files.size());
    }

    private static List<String> writeInputs() throws IOException {
        List<String> replays = new ArrayList<>();
        byte[] chk =
                new ChkBuilder(16, 16).title("Bay").startLocation(0, 64, 64).build();
        List<Generation> generations = List.of(Generation.values());
        byte[] replay = {};
        for (int i = 0; i < 40; i++) {
            ReplayBuilder game = ReplayBuilder.of(generations.get(i % generations.size()))
                    .human(0, "Red" + i, ReplayBuilder.TERRAN)
                    .human(1, "Blue", ReplayBuilder.ZERG)
                    .map(chk);
            for (int frame = 0; frame < 10 + i; frame++) {
                game.construct(frame, frame % 2);
            }
            if (i == 39) {
                game.shieldBattery("9.0.0", new UUID(1, 2));
            }
            replay = game.chat(100, 0, 0, "gg").leave(101, 1).build();
            replays.add(Files.write(in.resolve("game" + i), replay).toString());
        }
        byte[] map = ArchiveBuilder.starcraftMap(chk).build();
        Path inner = Files.createDirectory(in.resolve("_more"));
        Files.write(inner.resolve(".map: [100%]"), map);
        Files.write(inner.resolve("bare"), chk);
        Files.write(inner.resolve("empty"), new byte[0]);
        Files.write(inner.resolve("cut"), Arrays.copyOf(replay, replay.length / 2));
        Files.write(inner.resolve("large"), ChkBuilder.join(new byte[5 << 20], map));
        Files.write(
                inner.resolve("archive"), new ArchiveBuilder().add("a.txt", "a").build());
        Files.write(
                inner.resolve("pack"),
                new ZipBuilder().add("r", replay).add("m", map).build());
        PackBuilder packed = new PackBuilder().add("r", replay).add("._r", new byte[9]);
        for (String format : List.of("7z", "tar.bz2", "tar.xz")) {
            Files.write(inner.resolve("pack." + format), packed.as(format));
        }
        Files.write(inner.resolve("Thumbs.db"), new byte[9]);
        for (int i = 0; i < 7; i++) {
            // Tasks are cut by size, and these spread the replays over several.
            Files.write(in.resolve("game" + (2 + i) + "-filler"), new byte[2 << 20]);
        }
        return replays;
    }

    private static void expect(JsonNode record, Map<String, JsonNode> commands) {
        if (record.has("replay")) {
            JsonNode replay = record.get("replay");
            add("games", record, replay).remove("players");
            replay.get("players").forEach(player -> add("players", record, player));
            int sequence = 0;
            for (JsonNode command : commands.get(replay.get("commandsSha256").asText())) {
                add("commands", record, command).put("sequence", sequence++);
            }
        }
        if (record.has("map")) {
            add("maps", record, record.get("map")).set("kind", record.get("kind"));
        }
        if (record.has("archive")) {
            add("archives", record, record.get("archive"));
        }
        if (record.has("error")) {
            add("errors", record, record.<ObjectNode>deepCopy().retain("kind", "reason", "error"));
        }
    }

    private static ObjectNode add(String table, JsonNode record, JsonNode fields) {
        ObjectNode row = fields.<ObjectNode>deepCopy().removeNulls();
        row.set("file", record.get("file"));
        row.set("sha256", record.get("sha256"));
        EXPECTED.computeIfAbsent(table, name -> new ArrayList<>()).add(row);
        return row;
    }

    private static void assertRowsOfBatch(Path out) {
        assertThat(out.resolve("_stormbridge.json"))
                .hasContent("{\"formatVersion\":1,\"records\":58,\"errors\":9,\"skipped\":4}");
        assertThat(EXPECTED).containsOnlyKeys("games", "players", "commands", "maps", "archives", "errors");
        EXPECTED.forEach((table, expected) -> assertThat(rows(spark.read().parquet(out + "/" + table)))
                .as(table)
                .containsExactlyInAnyOrderElementsOf(expected));
    }

    private static List<JsonNode> rows(Dataset<Row> table) {
        List<JsonNode> rows = new ArrayList<>();
        for (String line : table.toJSON().collectAsList()) {
            ObjectNode row = (ObjectNode) parse(line.replace("file:" + in, in.toString()));
            if (row.has("arguments")) {
                row.set("arguments", parse(row.get("arguments").asText()));
            }
            rows.add(row);
        }
        return rows;
    }

    private static List<String> stormbridge(List<String> args) throws IOException, InterruptedException {
        Path launcher = Submission.ROOT.resolve("target/stormbridge/bin/stormbridge");
        assertThat(launcher).as("build the cli module too").exists();
        List<String> command = new ArrayList<>(args);
        command.add(0, launcher.toString());
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (var output = process.inputReader()) {
            List<String> lines = output.lines().toList();
            process.waitFor();
            return lines;
        }
    }

    private static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new AssertionError(json, e);
        }
    }
}

package io.stormbridge.server.batch;

import static io.stormbridge.server.StoredFormatsTest.STORED;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.PackBuilder;
import io.stormbridge.fixture.ZipBuilder;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The folder of results that release 0.1.0 wrote for four inputs, with {@code --images 64 --chk}. */
class StoredResultsTest {
    private static final Path OLD_PLACE = Path.of("/tmp/replays");
    private static final List<String> NAMES = List.of("sample.rep", "saved.scx", "archive.mpq", "empty.rep");
    private static final BatchListener SILENT = new BatchListener() {
        @Override
        public void advanced(long bytes) {}

        @Override
        public void noted(String message) {}
    };

    @TempDir
    Path folder;

    @TempDir
    Path inputs;

    @BeforeEach
    void copyTheResults() throws IOException {
        for (String name : List.of("batch.json", "results.jsonl")) {
            Files.copy(STORED.resolve(name), folder.resolve(name));
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stored results name Unix paths")
    void theirInputsAreStillKnownAsDone() throws IOException {
        try (ResultsJournal results = ResultsJournal.open(folder)) {
            assertThat(NAMES).allMatch(name -> results.has(InputId.of(OLD_PLACE.resolve(name))));
            assertThat(results.has(InputId.of(OLD_PLACE.resolve("other.rep")))).isFalse();
        }
    }

    @Test
    void aRunResumesThemWithRecordsThatHaveEveryOldField() throws IOException {
        try (MpqArchive archive = Mpq.open(STORED.resolve("archive.mpq"))) {
            Files.write(inputs.resolve("sample.rep"), archive.read("sample.rep"));
        }
        Files.copy(STORED.resolve("saved.scx"), inputs.resolve("saved.scx"));
        Files.copy(STORED.resolve("archive.mpq"), inputs.resolve("archive.mpq"));
        Files.createFile(inputs.resolve("empty.rep"));
        try (Batch batch =
                Batch.open(folder, new BatchOptions(64, Optional.empty(), true, 1, ReadOptions.defaults()))) {
            BatchSummary summary = batch.run(NAMES.stream().map(inputs::resolve).toList(), SILENT);
            assertThat(summary.earlier()).isEqualTo(NAMES.size());
            assertThat(List.of(summary.replays(), summary.maps(), summary.archives(), summary.errors()))
                    .containsOnly(2L);
            assertThat(batch.duplicates()).isEqualTo(new DuplicateCount(1, 0, 1));
        }

        List<String> lines = Files.readAllLines(folder.resolve("results.jsonl"));
        assertThat(lines.subList(0, NAMES.size())).isEqualTo(Files.readAllLines(STORED.resolve("results.jsonl")));
        ObjectMapper json = new ObjectMapper();
        for (int i = 0; i < NAMES.size(); i++) {
            assertSameShape(NAMES.get(i), json.readTree(lines.get(i)), json.readTree(lines.get(NAMES.size() + i)));
        }
    }

    /** Release 0.1.0 gave a system file a record, and gave one record to each pack that was no zip file. */
    @Test
    void aZipPackThatTheyLeftUnfinishedGoesOnWithTheNextEntry() throws IOException {
        byte[] map = new ChkBuilder(4, 4).build();
        Path zip = Files.write(
                inputs.toRealPath().resolve("pack.zip"),
                new ZipBuilder()
                        .add(".DS_Store", new byte[9])
                        .add(
                                "old.7z",
                                new PackBuilder().add("a", map).add("b", map).sevenZip())
                        .add("done", map)
                        .add("left", map)
                        .build());
        Path results = folder.resolve("results.jsonl");
        for (int entry = 0; entry < 3; entry++) {
            Files.writeString(
                    results, "{\"id\":\"" + InputId.of(zip).entry(entry) + "\"}\n", StandardOpenOption.APPEND);
        }
        try (Batch batch =
                Batch.open(folder, new BatchOptions(64, Optional.empty(), true, 1, ReadOptions.defaults()))) {
            BatchSummary summary = batch.run(List.of(zip), SILENT);
            assertThat(summary.records()).isEqualTo(summary.earlier() + 1);
        }
        assertThat(Files.readAllLines(results)).last().asString().contains("pack.zip!/left");
    }

    private static void assertSameShape(String place, JsonNode old, JsonNode now) {
        assertThat(now.getNodeType()).as(place).isEqualTo(old.getNodeType());
        old.properties()
                .forEach(field ->
                        assertSameShape(place + "." + field.getKey(), field.getValue(), now.path(field.getKey())));
        for (int i = 0; old.isArray() && i < old.size(); i++) {
            assertSameShape(place + "[" + i + "]", old.get(i), now.path(i));
        }
    }
}

package io.stormbridge.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.replay.Generation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.io.LocalInputFile;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds our writer against Spark's, which wrote the stored tables of release 0.1.0. */
class CommandsOutputTest {
    private static final int HOTKEY = 0x13;
    private static final int BUILD = 0x0C;
    private static SparkSession spark;

    @TempDir
    Path in;

    @TempDir
    Path out;

    @BeforeAll
    static void startSpark() {
        spark = SparkSession.builder()
                .master("local[1]")
                .config("spark.ui.enabled", false)
                .getOrCreate();
    }

    @AfterAll
    static void stopSpark() {
        spark.stop();
    }

    @Test
    void theRowsAndTheSchemaAreThoseOfSparksWriterAcrossRowGroups() throws IOException {
        ReplayBuilder busy = game();
        IntStream.range(0, CommandsFileWriter.GROUP_ROWS + 50)
                .forEach(i -> busy.command(i / 3, i % 2, HOTKEY, i % 3, i % 10));
        Files.write(
                in.resolve("a.rep"),
                game().chat(9, 0, 0, "gg \"wp\"").group(10, 0, BUILD, 1).build());
        Files.write(in.resolve("b.rep"), busy.build());
        Files.write(in.resolve("c.rep"), game().construct(5, 1).construct(5, 0).build());
        Files.write(in.resolve("idle.rep"), game().build());
        Files.writeString(in.resolve("notes.txt"), "not a replay");

        Path ours = save(spark);
        Path sparks = out.resolve("sparks");
        ReplayTables.read(spark, in.toString()).commands().write().parquet(sparks.toString());

        assertThat(rows(ours)).hasSize(CommandsFileWriter.GROUP_ROWS + 54).isEqualTo(rows(sparks));
        assertThat(footer(ours).getBlocks()).hasSize(2);
        assertThat(footer(ours).getFileMetaData().getSchema())
                .isEqualTo(footer(sparks).getFileMetaData().getSchema());
        assertThat(spark.read()
                        .parquet(ours.toString(), sparks.toString())
                        .where("type = 'Build' and frame = 5")
                        .count())
                .as("both kinds of file as one table, filtered by their statistics")
                .isEqualTo(4);
    }

    @Test
    void aTableWithoutCommandsStillHasItsColumns() throws IOException {
        Files.write(in.resolve("idle.rep"), game().build());
        assertThat(spark.read().parquet(save(spark).toString()).schema()).isEqualTo(ReplayTables.COMMANDS_SCHEMA);
    }

    @Test
    void theSessionChoosesTheCompression() throws IOException {
        assertThat(savedWith("spark.sql.parquet.compression.codec", "gzip").getCodec())
                .hasToString("GZIP");
    }

    @Test
    void aSettingOfParquetIsFollowed() throws IOException {
        assertThat(savedWith("parquet.enable.dictionary", "false").getEncodings())
                .noneMatch(Encoding::usesDictionary);
    }

    private ColumnChunkMetaData savedWith(String setting, String value) throws IOException {
        Files.write(in.resolve("a.rep"), game().construct(5, 1).build());
        SparkSession session = spark.newSession();
        session.conf().set(setting, value);
        return footer(save(session)).getBlocks().get(0).getColumns().get(0);
    }

    private static ReplayBuilder game() {
        return ReplayBuilder.of(Generation.LEGACY)
                .human(0, "Ann", ReplayBuilder.TERRAN)
                .human(1, "Bob", ReplayBuilder.ZERG)
                .map(new ChkBuilder(64, 64).build());
    }

    private Path save(SparkSession session) throws IOException {
        Path folder = out.resolve("ours");
        CommandsOutput.save(session, ReplayTables.read(session, in.toString()), InputFile.parse(folder.toString()));
        return folder;
    }

    private static List<Row> rows(Path table) {
        return spark.read().parquet(table.toString()).collectAsList();
    }

    private static ParquetMetadata footer(Path table) throws IOException {
        try (Stream<Path> files = Files.list(table)) {
            Path part = files.filter(file -> file.toString().endsWith(".parquet"))
                    .findFirst()
                    .orElseThrow();
            try (ParquetFileReader reader = ParquetFileReader.open(new LocalInputFile(part))) {
                return reader.getFooter();
            }
        }
    }
}

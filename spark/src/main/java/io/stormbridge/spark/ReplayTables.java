package io.stormbridge.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.Replay;
import io.stormbridge.report.Extraction;
import io.stormbridge.report.FileReport;
import io.stormbridge.report.internal.detail.CommandEntry;
import io.stormbridge.report.internal.pack.SkipReason;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;

/**
 * Reads replays, maps, archives and packs from any Hadoop file system as Spark tables. Every table but {@link
 * #terrain} starts with the columns {@code file} and {@code sha256}. Each query reads the files again, unless {@link #records} is persisted.
 *
 * <pre>{@code
 * ReplayTables tables = ReplayTables.read(spark, "hdfs:///replays");
 * tables.games().groupBy("matchup").count().show();
 * }</pre>
 */
public final class ReplayTables {
    /** The column of {@link #inputs} that names a {@link SkipReason}. */
    static final String SKIPPED = "skipped";

    private static final SparkRowConverter RECORDS = new SparkRowConverter(FileReport.class);
    static final SparkRowConverter COMMANDS = new SparkRowConverter(CommandEntry.class);
    static final StructType COMMANDS_SCHEMA = commandsSchema();

    private final SparkSession spark;
    private final JavaRDD<TaskReader.Outcome> outcomes;
    private final Dataset<Row> inputs;
    private final Dataset<Row> records;

    private ReplayTables(SparkSession spark, JavaRDD<TaskReader.Outcome> outcomes) {
        this.spark = spark;
        this.outcomes = outcomes;
        StructType schema = new StructType().add(SKIPPED, DataTypes.StringType);
        for (StructField field : RECORDS.schema().fields()) {
            schema = schema.add(field);
        }
        this.inputs = spark.createDataFrame(outcomes.map(ReplayTables::rowOf), schema);
        this.records = inputs.where(col(SKIPPED).isNull()).drop(SKIPPED);
    }

    /**
     * Lists files, folders with all below them, and glob patterns. The session's {@code spark.stormbridge.limits}, such
     * as {@code maxInputBytes=8M,maxEntries=4096}, sets the limits, and {@code spark.stormbridge.encoding} names the
     * charset of all text. If {@code spark.stormbridge.skipUnknown} is true, a file of no known kind gets no row. A
     * file that an operating system left behind never gets one.
     *
     * @throws IOException if a path matches nothing, or cannot be listed, or a setting is misspelt
     */
    public static ReplayTables read(SparkSession spark, String... paths) throws IOException {
        TaskSettings settings = TaskSettings.of(spark);
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        SerializableConfiguration hadoop =
                new SerializableConfiguration(spark.sessionState().newHadoopConf());
        List<List<InputFile>> tasks =
                InputFile.group(InputFile.list(List.of(paths), hadoop.value()), context.defaultParallelism());
        Broadcast<SerializableConfiguration> shared = context.broadcast(hadoop);
        return new ReplayTables(
                spark, context.parallelize(tasks, Math.max(1, tasks.size())).flatMap(files -> {
                    TaskContext running = TaskContext.get();
                    TaskReader reader = new TaskReader(files, shared.value().value(), settings, running::isInterrupted);
                    TaskCompletionListener release = task -> reader.release();
                    running.addTaskCompletionListener(release);
                    return reader;
                }));
    }

    private static Row rowOf(TaskReader.Outcome outcome) {
        SkipReason reason = outcome.skipped();
        return RECORDS.row(outcome.extraction().report(), reason == null ? null : reason.name());
    }

    JavaRDD<TaskReader.Outcome> outcomes() {
        return outcomes;
    }

    /** Returns the records together with the inputs that were skipped, so that one pass can count those too. */
    Dataset<Row> inputs() {
        return inputs;
    }

    /** Returns one row for each input, shaped as {@link FileReport}. All tables but the commands, the openings and the terrain are views of it. */
    public Dataset<Row> records() {
        return records;
    }

    /** Returns one row for each undamaged replay. */
    public Dataset<Row> games() {
        return having("replay").select("file", "sha256", "replay.*").drop("players");
    }

    /** Returns one row for each player of an undamaged replay. */
    public Dataset<Row> players() {
        return records.select(
                        col("file"),
                        col("sha256"),
                        explode(col("replay.players")).as("player"))
                .select("file", "sha256", "player.*");
    }

    /**
     * Returns one row for each human in an undamaged replay, with their opening, its steps, their hotkeys and their mix
     * of actions. Join it to {@link #players} on {@code file} and {@code slot}. It reads the files again.
     */
    public Dataset<Row> openings() {
        return OpeningsTable.of(spark, outcomes);
    }

    /** Returns one row for each undamaged map, bare scenario and replay. */
    public Dataset<Row> maps() {
        return having("map").select("file", "sha256", "kind", "map.*");
    }

    /**
     * Returns one row for each different scenario, with its grids, bases and distances. A row is large, so replays of
     * one map share it; join it to {@link #maps} on {@code chkSha256}. Like the commands, it reads the files again.
     */
    public Dataset<Row> terrain() {
        return TerrainTable.of(spark, outcomes);
    }

    /** Returns one row for each undamaged archive that is no map. */
    public Dataset<Row> archives() {
        return having("archive").select("file", "sha256", "archive.*");
    }

    /** Returns one row for each bad input. */
    public Dataset<Row> errors() {
        return having("error").select("file", "sha256", "kind", "reason", "error");
    }

    /** Returns one row for each command of an undamaged replay, numbered from 0 by {@code sequence}. */
    public Dataset<Row> commands() {
        return spark.createDataFrame(outcomes.flatMap(ReplayTables::commandsOf), COMMANDS_SCHEMA);
    }

    private static StructType commandsSchema() {
        StructType schema = new StructType()
                .add("file", DataTypes.StringType)
                .add("sha256", DataTypes.StringType)
                .add("sequence", DataTypes.IntegerType);
        for (StructField field : COMMANDS.schema().fields()) {
            schema = schema.add(field);
        }
        return schema;
    }

    private Dataset<Row> having(String part) {
        return records.where(col(part).isNotNull());
    }

    /** Makes each row when it is asked for, since one replay can hold millions. */
    private static Iterator<Row> commandsOf(TaskReader.Outcome outcome) throws BroodWarException {
        Extraction file = outcome.extraction();
        Replay replay = file.replay().orElse(null);
        if (replay == null) {
            return Collections.emptyIterator();
        }
        FileReport report = file.report();
        Iterator<CommandEntry> commands = CommandEntry.allOf(replay).iterator();
        return new Iterator<>() {
            private int sequence;

            @Override
            public boolean hasNext() {
                return commands.hasNext();
            }

            @Override
            public Row next() {
                return COMMANDS.row(commands.next(), report.file(), report.sha256(), sequence++);
            }
        };
    }
}

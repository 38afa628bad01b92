package io.stormbridge.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.Limit;
import io.stormbridge.replay.Replay;
import io.stormbridge.report.Extraction;
import io.stormbridge.report.FileReport;
import io.stormbridge.report.internal.CommandEntry;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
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
 * Replays, maps, archives and zip packs on any Hadoop file system, as tables. Every table starts with {@code file} and
 * {@code sha256}. Files are read when a query runs, and again by the next one, unless {@link #records} is persisted.
 *
 * <pre>{@code
 * ReplayTables tables = ReplayTables.read(spark, "hdfs:///replays");
 * tables.games().groupBy("matchup").count().show();
 * }</pre>
 */
public final class ReplayTables {
    private static final String LIMITS = "spark.stormbridge.limits";
    private static final RecordRows RECORDS = new RecordRows(FileReport.class);
    private static final RecordRows COMMANDS = new RecordRows(CommandEntry.class);

    private final SparkSession spark;
    private final JavaRDD<Extraction> extractions;
    private final Dataset<Row> records;

    private ReplayTables(SparkSession spark, JavaRDD<Extraction> extractions) {
        this.spark = spark;
        this.extractions = extractions;
        this.records = spark.createDataFrame(extractions.map(file -> RECORDS.row(file.report())), RECORDS.schema());
    }

    /**
     * Lists files, folders with all below them, and glob patterns. The session's {@code spark.stormbridge.limits}, such
     * as {@code maxInputBytes=8M,maxEntries=4096}, sets the limits.
     *
     * @throws IOException if a path matches nothing, or cannot be listed, or the limits are misspelt
     */
    public static ReplayTables read(SparkSession spark, String... paths) throws IOException {
        Map<Limit, Long> limits = limits(spark.conf().get(LIMITS, ""));
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        SerializableConfiguration hadoop =
                new SerializableConfiguration(spark.sessionState().newHadoopConf());
        List<List<InputFile>> tasks =
                InputFile.group(InputFile.list(List.of(paths), hadoop.value()), context.defaultParallelism());
        Broadcast<SerializableConfiguration> shared = context.broadcast(hadoop);
        return new ReplayTables(
                spark, context.parallelize(tasks, Math.max(1, tasks.size())).flatMap(files -> {
                    TaskContext running = TaskContext.get();
                    ReadOptions options = Limit.apply(limits, ReadOptions.defaults());
                    TaskReader reader = new TaskReader(files, shared.value().value(), options, running::isInterrupted);
                    TaskCompletionListener release = task -> reader.release();
                    running.addTaskCompletionListener(release);
                    return reader;
                }));
    }

    private static Map<Limit, Long> limits(String settings) throws IOException {
        try {
            return settings.isBlank() ? Map.of() : Limit.parse(settings);
        } catch (IllegalArgumentException e) {
            throw new IOException(LIMITS + ": " + e.getMessage(), e);
        }
    }

    /** Returns one row for each input, shaped as {@link FileReport}. All tables but the commands are views of it. */
    public Dataset<Row> records() {
        return records;
    }

    /** Returns one row for each sound replay. */
    public Dataset<Row> games() {
        return having("replay").select("file", "sha256", "replay.*").drop("players");
    }

    /** Returns one row for each player of a sound replay. */
    public Dataset<Row> players() {
        return records.select(
                        col("file"),
                        col("sha256"),
                        explode(col("replay.players")).as("player"))
                .select("file", "sha256", "player.*");
    }

    /** Returns one row for each sound map, bare scenario and replay. */
    public Dataset<Row> maps() {
        return having("map").select("file", "sha256", "kind", "map.*");
    }

    /** Returns one row for each sound archive that is no map. */
    public Dataset<Row> archives() {
        return having("archive").select("file", "sha256", "archive.*");
    }

    /** Returns one row for each bad input. */
    public Dataset<Row> errors() {
        return having("error").select("file", "sha256", "kind", "reason", "error");
    }

    /** Returns one row for each command of a sound replay, numbered from 0 by {@code sequence}. */
    public Dataset<Row> commands() {
        StructType schema = new StructType()
                .add("file", DataTypes.StringType)
                .add("sha256", DataTypes.StringType)
                .add("sequence", DataTypes.IntegerType);
        for (StructField field : COMMANDS.schema().fields()) {
            schema = schema.add(field);
        }
        return spark.createDataFrame(extractions.flatMap(ReplayTables::commandsOf), schema);
    }

    private Dataset<Row> having(String part) {
        return records.where(col(part).isNotNull());
    }

    /** Makes each row when it is asked for, since one replay can hold millions. */
    private static Iterator<Row> commandsOf(Extraction file) throws BroodWarException {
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

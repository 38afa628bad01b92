package io.stormbridge.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.count;

import io.stormbridge.bindings.NativeStatus;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.report.internal.pack.SkipReason;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;

/** The program that {@code spark-submit} runs. It writes the tables of {@link ReplayTables} as Parquet. */
public final class ExtractJob {
    private static final String USAGE =
            "usage: spark-submit stormbridge-spark.jar PATH... -o DIR [--no-commands] [--openings] [--terrain]"
                    + " [--skip-unknown] [--encoding NAME]";
    private static final String MANIFEST = "_stormbridge.json";
    private static final int FORMAT_VERSION = 1;
    private static final int FAILED = 1;
    private static final int WRONG_USE = 2;

    private ExtractJob() {}

    /** Takes {@code PATH... -o DIR} and the options that its usage line lists. Bad inputs are rows, and do not fail the job. */
    public static void main(String[] args) {
        List<String> paths = new ArrayList<>(List.of(args));
        boolean commands = !paths.remove("--no-commands");
        boolean openings = paths.remove("--openings");
        boolean terrain = paths.remove("--terrain");
        boolean skipUnknown = paths.remove("--skip-unknown");
        String encoding = takeValue(paths, "--encoding");
        String output = takeValue(paths, "-o");
        if (output.isEmpty() || paths.isEmpty() || paths.stream().anyMatch(p -> p.isEmpty() || p.startsWith("-"))) {
            System.err.println(USAGE);
            System.exit(WRONG_USE);
        }
        try (SparkSession spark = SparkSession.builder().appName("stormbridge").getOrCreate()) {
            if (skipUnknown) {
                spark.conf().set(TaskSettings.SKIP_UNKNOWN, true);
            }
            if (!encoding.isEmpty()) {
                spark.conf().set(TaskSettings.ENCODING, encoding);
            }
            run(spark, paths, InputFile.parse(output), commands, openings, terrain);
        } catch (IOException e) {
            System.err.println("stormbridge: " + SafeMessages.printable(String.valueOf(e.getMessage())));
            System.exit(FAILED);
        }
    }

    /** Removes an option and its value from the arguments. Returns the value, or the empty string if there is none. */
    private static String takeValue(List<String> args, String option) {
        int at = args.indexOf(option);
        if (at < 0 || at + 1 == args.size()) {
            return "";
        }
        args.remove(at);
        return args.remove(at);
    }

    static void run(SparkSession spark, List<String> paths, Path output, boolean commands) throws IOException {
        run(spark, paths, output, commands, false, false);
    }

    static void run(
            SparkSession spark, List<String> paths, Path output, boolean commands, boolean openings, boolean terrain)
            throws IOException {
        FileSystem system = output.getFileSystem(spark.sessionState().newHadoopConf());
        if (system.exists(output) && system.listStatus(output).length > 0) {
            throw new IOException(output + ": not empty; remove it, or choose another folder");
        }
        ReplayTables tables = ReplayTables.read(spark, paths.toArray(String[]::new));
        nativeLibraries(spark).forEach(System.out::println);
        Dataset<Row> inputs = tables.inputs().persist(StorageLevel.DISK_ONLY());
        write(tables.games(), output, "games");
        if (commands) {
            CommandsOutput.save(spark, tables, new Path(output, "commands"));
        }
        write(tables.players(), output, "players");
        if (openings) {
            write(tables.openings(), output, "openings");
        }
        write(tables.maps(), output, "maps");
        if (terrain) {
            write(tables.terrain(), output, "terrain");
        }
        write(tables.archives(), output, "archives");
        write(tables.errors(), output, "errors");
        summarize(inputs, system, output);
        inputs.unpersist();
    }

    /** Writes the manifest, which marks the job as finished, and prints the counts. */
    private static void summarize(Dataset<Row> inputs, FileSystem system, Path output) throws IOException {
        long records = 0;
        long errors = 0;
        Map<SkipReason, Long> skipped = new EnumMap<>(SkipReason.class);
        for (Row counts : inputs.groupBy(ReplayTables.SKIPPED)
                .agg(count("*"), count("error"))
                .collectAsList()) {
            if (counts.isNullAt(0)) {
                records = counts.getLong(1);
                errors = counts.getLong(2);
            } else {
                skipped.put(SkipReason.valueOf(counts.getString(0)), counts.getLong(1));
            }
        }
        long skips = skipped.values().stream().mapToLong(Long::longValue).sum();
        String manifest = "{\"formatVersion\":" + FORMAT_VERSION + ",\"records\":" + records + ",\"errors\":" + errors
                + ",\"skipped\":" + skips + "}\n";
        try (OutputStream out = system.create(new Path(output, MANIFEST))) {
            out.write(manifest.getBytes(UTF_8));
        }
        System.out.println(output + ": " + records + " records, " + errors + " with an error"
                + (skips == 0 ? "" : "; skipped " + SkipReason.describe(skipped)));
    }

    private static void write(Dataset<Row> table, Path output, String name) {
        table.write().parquet(new Path(output, name).toString());
    }

    /** An executor that cannot load a library is slower and no less right, so nothing else would show it. */
    private static Set<String> nativeLibraries(SparkSession spark) {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        int cores = context.defaultParallelism();
        return new TreeSet<>(context.parallelize(Collections.nCopies(cores, 0), cores)
                .flatMap(task -> NativeStatus.all().stream()
                        .map(status -> "executor %s: %s: %s (%s)"
                                .formatted(
                                        SparkEnv.get().executorId(),
                                        status.library(),
                                        status.binding().orElse("not in use"),
                                        status.detail()))
                        .iterator())
                .collect());
    }
}

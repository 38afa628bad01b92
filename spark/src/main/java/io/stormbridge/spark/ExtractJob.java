package io.stormbridge.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.bindings.NativeStatus;
import io.stormbridge.mpq.internal.io.Messages;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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

/** The job for spark-submit: writes the tables of {@link ReplayTables} as Parquet. */
public final class ExtractJob {
    private static final String USAGE = "usage: spark-submit stormbridge-spark.jar PATH... -o DIR [--no-commands]";
    private static final String MANIFEST = "_stormbridge.json";
    private static final int FORMAT_VERSION = 1;
    private static final int FAILED = 1;
    private static final int WRONG_USE = 2;

    private ExtractJob() {}

    /** Takes {@code PATH... -o DIR [--no-commands]}. Bad inputs are rows, and do not fail the job. */
    public static void main(String[] args) {
        List<String> paths = new ArrayList<>(List.of(args));
        boolean commands = !paths.remove("--no-commands");
        int option = paths.indexOf("-o");
        String output = "";
        if (option >= 0 && option + 1 < paths.size()) {
            output = paths.remove(option + 1);
            paths.remove(option);
        }
        if (output.isEmpty() || paths.isEmpty() || paths.stream().anyMatch(p -> p.isEmpty() || p.startsWith("-"))) {
            System.err.println(USAGE);
            System.exit(WRONG_USE);
        }
        try (SparkSession spark = SparkSession.builder().appName("stormbridge").getOrCreate()) {
            run(spark, paths, InputFile.parse(output), commands);
        } catch (IOException e) {
            System.err.println("stormbridge: " + Messages.printable(String.valueOf(e.getMessage())));
            System.exit(FAILED);
        }
    }

    static void run(SparkSession spark, List<String> paths, Path output, boolean commands) throws IOException {
        FileSystem system = output.getFileSystem(spark.sessionState().newHadoopConf());
        if (system.exists(output) && system.listStatus(output).length > 0) {
            throw new IOException(output + ": not empty; remove it, or choose another folder");
        }
        ReplayTables tables = ReplayTables.read(spark, paths.toArray(String[]::new));
        nativeLibraries(spark).forEach(System.out::println);
        Dataset<Row> records = tables.records().persist(StorageLevel.DISK_ONLY());
        write(tables.games(), output, "games");
        if (commands) {
            write(tables.commands(), output, "commands");
        }
        write(tables.players(), output, "players");
        write(tables.maps(), output, "maps");
        write(tables.archives(), output, "archives");
        write(tables.errors(), output, "errors");
        Row counts = records.selectExpr("count(*)", "count(error)").first();
        records.unpersist();
        String manifest = "{\"formatVersion\":" + FORMAT_VERSION + ",\"records\":" + counts.getLong(0) + ",\"errors\":"
                + counts.getLong(1) + "}\n";
        try (OutputStream out = system.create(new Path(output, MANIFEST))) {
            out.write(manifest.getBytes(UTF_8));
        }
        System.out.println(output + ": " + counts.getLong(0) + " records, " + counts.getLong(1) + " with an error");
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

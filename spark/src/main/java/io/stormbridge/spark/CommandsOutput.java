package io.stormbridge.spark;

import io.stormbridge.report.Extraction;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.RecordWriter;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.spark.sql.SparkSession;
import scala.Tuple2;

/**
 * Saves the table of commands. A replay has thousands, and passing each through Spark as a row costs far more than
 * reading the replay. Whole replays therefore go to a {@link CommandsFileWriter}, while Hadoop's committer still makes
 * sure that a task which runs twice counts once.
 */
final class CommandsOutput {
    private static final String CODEC = "stormbridge.commands.codec";

    /** Only Spark's writer follows these settings, and those of Parquet itself, such as encryption. */
    private static final List<String> SPARK_WRITER_SETTINGS = List.of(
            "spark.sql.files.maxRecordsPerFile",
            "spark.sql.sources.commitProtocolClass",
            "spark.sql.parquet.output.committer.class");

    private CommandsOutput() {}

    static void save(SparkSession spark, ReplayTables tables, Path folder) {
        Configuration hadoop = spark.sessionState().newHadoopConf();
        if (!hadoop.getPropsWithPrefix("parquet.").isEmpty()
                || SPARK_WRITER_SETTINGS.stream().anyMatch(spark.conf().getAll()::contains)) {
            tables.commands().write().parquet(folder.toString());
            return;
        }
        String codec = spark.sessionState().conf().parquetCompressionCodec().toUpperCase(Locale.ROOT);
        hadoop.set(CODEC, codec.equals("NONE") ? CompressionCodecName.UNCOMPRESSED.name() : codec);
        tables.outcomes()
                .mapToPair(outcome -> new Tuple2<>(NullWritable.get(), outcome.extraction()))
                .saveAsNewAPIHadoopFile(folder.toString(), NullWritable.class, Extraction.class, Format.class, hadoop);
    }

    /** Opens the file of each task. Spark creates it by reflection, so it must be public. */
    public static final class Format extends FileOutputFormat<NullWritable, Extraction> {
        @Override
        public RecordWriter<NullWritable, Extraction> getRecordWriter(TaskAttemptContext task) throws IOException {
            CompressionCodecName codec =
                    CompressionCodecName.valueOf(task.getConfiguration().get(CODEC));
            Path file = getDefaultWorkFile(task, codec.getExtension() + ".parquet");
            return new CommandsFileWriter(file, codec, task.getConfiguration());
        }
    }
}

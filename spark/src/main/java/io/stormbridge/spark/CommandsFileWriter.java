package io.stormbridge.spark;

import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.Replay;
import io.stormbridge.report.Extraction;
import io.stormbridge.report.FileReport;
import io.stormbridge.report.internal.detail.CommandEntry;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.RecordWriter;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.hadoop.CodecFactory;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.execution.datasources.parquet.ParquetReadSupport;
import org.apache.spark.sql.execution.datasources.parquet.SparkToParquetSchemaConverter;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.StructType;

/**
 * Writes the commands of one task's replays as one Parquet file. Players repeat themselves, so most commands have the
 * same id and payload as an earlier one in their replay. Only the first of these is decoded and turned into text, and
 * the others reuse its {@linkplain DictionaryColumn codes}.
 */
final class CommandsFileWriter extends RecordWriter<NullWritable, Extraction> {
    /** A row group ends at either of these limits, which keeps a task's memory small whatever the replays hold. */
    static final int GROUP_ROWS = 1 << 17;

    private static final int GROUP_DICTIONARY_BYTES = 8 << 20;

    /** The commands of a frame have a length of one byte. */
    private static final int MAX_COMMAND_BYTES = 255;

    private static final StructType SCHEMA = ReplayTables.COMMANDS_SCHEMA;
    private static final int FILE = SCHEMA.fieldIndex("file");
    private static final int SHA256 = SCHEMA.fieldIndex("sha256");
    private static final int SEQUENCE = SCHEMA.fieldIndex("sequence");
    private static final int FRAME = SCHEMA.fieldIndex("frame");
    private static final int PLAYER = SCHEMA.fieldIndex("playerId");

    /** Within a replay, this column and all after it follow from a command's id and payload. */
    private static final int FIRST_SHARED = SCHEMA.fieldIndex("id");

    private final ParquetFileWriter file;
    private final CodecFactory codecs;
    private final CompressionCodecName codec;
    private final DictionaryColumn[] columns;
    private final ByteDictionary seen = new ByteDictionary(GROUP_ROWS);
    private final int[] firstRows = new int[GROUP_ROWS];
    private final byte[] key = new byte[MAX_COMMAND_BYTES];
    private int rows;
    private boolean dictionariesFull;

    CommandsFileWriter(Path path, CompressionCodecName codec, Configuration configuration) throws IOException {
        MessageType schema = new SparkToParquetSchemaConverter(new SQLConf()).convert(SCHEMA);
        this.codec = codec;
        this.codecs = new CodecFactory(configuration, ParquetProperties.DEFAULT_PAGE_SIZE);
        this.columns = schema.getColumns().stream()
                .map(column -> new DictionaryColumn(column, GROUP_ROWS))
                .toArray(DictionaryColumn[]::new);
        this.file = new ParquetFileWriter(
                HadoopOutputFile.fromPath(path, configuration),
                schema,
                ParquetFileWriter.Mode.CREATE,
                ParquetWriter.DEFAULT_BLOCK_SIZE,
                ParquetWriter.MAX_PADDING_SIZE_DEFAULT,
                ParquetProperties.DEFAULT_COLUMN_INDEX_TRUNCATE_LENGTH,
                ParquetProperties.DEFAULT_STATISTICS_TRUNCATE_LENGTH,
                ParquetProperties.DEFAULT_PAGE_WRITE_CHECKSUM_ENABLED);
        file.start();
    }

    @Override
    public void write(NullWritable nothing, Extraction input) throws IOException {
        Replay replay = input.replay().orElse(null);
        if (replay == null) {
            return;
        }
        CommandCursor cursor = replay.commands().cursor();
        int sequence = 0;
        for (boolean more = cursor.next(); more; ) {
            // Codes end with their row group, and the text of a chat line depends on the encoding of its replay.
            seen.clear();
            FileReport report = input.report();
            int name = columns[FILE].code(report.file());
            int hash = columns[SHA256].code(Objects.requireNonNull(report.sha256()));
            for (; more && !isFull(); more = cursor.next()) {
                columns[FILE].set(rows, name);
                columns[SHA256].set(rows, hash);
                add(cursor, sequence++);
            }
            if (isFull()) {
                endRowGroup();
            }
        }
    }

    private void add(CommandCursor command, int sequence) {
        columns[SEQUENCE].set(rows, columns[SEQUENCE].code(sequence));
        columns[FRAME].set(rows, columns[FRAME].code(command.frame()));
        columns[PLAYER].set(rows, columns[PLAYER].code(command.playerId()));
        int first = firstRowLike(command);
        if (first == rows) {
            encode(command);
        } else {
            for (int i = FIRST_SHARED; i < columns.length; i++) {
                columns[i].set(rows, columns[i].get(first));
            }
        }
        rows++;
    }

    /** Returns the first row with this command's id and payload, which is the current row if they are new. */
    private int firstRowLike(CommandCursor command) {
        int length = command.payloadLength();
        for (int i = 0; i < length; i++) {
            key[i] = (byte) command.u8(i);
        }
        key[length] = (byte) command.id();
        int unseen = seen.size();
        int number = seen.number(key, length + 1);
        if (number == unseen) {
            firstRows[number] = rows;
        }
        return firstRows[number];
    }

    private void encode(CommandCursor command) {
        Row row = ReplayTables.COMMANDS.row(CommandEntry.of(command.command()));
        long bytes = 0;
        for (int i = FIRST_SHARED; i < columns.length; i++) {
            DictionaryColumn column = columns[i];
            Object value = row.get(i - FRAME);
            column.set(rows, value instanceof Integer number ? column.code(number) : column.code((String) value));
            bytes += column.dictionaryBytes();
        }
        dictionariesFull = bytes > GROUP_DICTIONARY_BYTES;
    }

    private boolean isFull() {
        return rows == GROUP_ROWS || dictionariesFull;
    }

    private void endRowGroup() throws IOException {
        file.startBlock(rows);
        for (DictionaryColumn column : columns) {
            column.flush(rows, file, codecs.getCompressor(codec));
        }
        file.endBlock();
        rows = 0;
        dictionariesFull = false;
    }

    @Override
    public void close(TaskAttemptContext context) throws IOException {
        try {
            if (rows > 0) {
                endRowGroup();
            }
            file.end(Map.of(ParquetReadSupport.SPARK_METADATA_KEY(), SCHEMA.json()));
        } finally {
            codecs.release();
        }
    }
}

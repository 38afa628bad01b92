package io.stormbridge.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.parquet.bytes.ByteBufferAllocator;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.values.plain.PlainValuesWriter;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridEncoder;
import org.apache.parquet.compression.CompressionCodecFactory.BytesInputCompressor;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.io.api.Binary;

/**
 * One column of the Parquet row group that is being filled. Each distinct value is stored once in a dictionary, and a
 * row holds only the value's number there, its <em>code</em>. A caller that remembers a code can repeat the value
 * without hashing or comparing it again, which Parquet's own column writers do for every row.
 *
 * <p>The column is optional, as in the files that Spark writes, but its values are integers or strings and never null.
 */
final class DictionaryColumn {
    private static final ByteBufferAllocator HEAP = HeapByteBufferAllocator.getInstance();
    private static final int FIRST_BUFFER_BYTES = 1 << 10;
    private static final int PAGE_BYTES = 1 << 20;
    private static final int SMALL_NUMBERS = 1 << 16;
    private static final int NONE = -1;

    private final ColumnDescriptor descriptor;
    private final ByteDictionary strings;
    private final Map<Integer, Integer> largeCodes = new HashMap<>();
    private final PlainValuesWriter numbers = new PlainValuesWriter(FIRST_BUFFER_BYTES, PAGE_BYTES, HEAP);
    private final int[] rows;

    /** The codes of small numbers, which nearly all frames and sequence numbers are. An array beats hashing them. */
    private final int[] smallCodes = new int[SMALL_NUMBERS];

    private Statistics<?> statistics;
    private int size;

    DictionaryColumn(ColumnDescriptor descriptor, int maxRows) {
        this.descriptor = descriptor;
        this.strings = new ByteDictionary(maxRows);
        this.rows = new int[maxRows];
        Arrays.fill(smallCodes, NONE);
        this.statistics = Statistics.createStats(descriptor.getPrimitiveType());
    }

    /** Returns the code of a string, which is valid until {@link #flush}. */
    int code(String value) {
        byte[] text = value.getBytes(UTF_8);
        int code = strings.number(text, text.length);
        if (code == size) {
            statistics.updateStats(Binary.fromConstantByteArray(text));
            size++;
        }
        return code;
    }

    /** Returns the code of a number, which is valid until {@link #flush}. */
    int code(int value) {
        if (value >= 0 && value < smallCodes.length) {
            if (smallCodes[value] == NONE) {
                smallCodes[value] = addNumber(value);
            }
            return smallCodes[value];
        }
        return largeCodes.computeIfAbsent(value, unseen -> addNumber(value));
    }

    private int addNumber(int value) {
        numbers.writeInteger(value);
        statistics.updateStats(value);
        return size++;
    }

    void set(int row, int code) {
        rows[row] = code;
    }

    int get(int row) {
        return rows[row];
    }

    long dictionaryBytes() {
        return strings.byteCount();
    }

    /** Writes the dictionary and the first {@code count} rows as two pages, and empties the column. */
    @SuppressWarnings("deprecation") // PLAIN_DICTIONARY is what Spark writes, and the oldest readers know no other.
    void flush(int count, ParquetFileWriter file, BytesInputCompressor compressor) throws IOException {
        file.startColumn(descriptor, count, compressor.getCodecName());
        BytesInput values = strings.size() > 0 ? BytesInput.from(strings.bytes()) : numbers.getBytes();
        file.writeDictionaryPage(
                new DictionaryPage(compressor.compress(values), (int) values.size(), size, Encoding.PLAIN_DICTIONARY));
        BytesInput page = BytesInput.concat(allPresent(count), packedCodes(count));
        file.writeDataPage(
                count,
                (int) page.size(),
                compressor.compress(page),
                statistics,
                count,
                Encoding.RLE,
                Encoding.RLE,
                Encoding.PLAIN_DICTIONARY);
        file.endColumn();
        largeCodes.clear();
        strings.clear();
        Arrays.fill(smallCodes, NONE);
        size = 0;
        numbers.reset();
        statistics = Statistics.createStats(descriptor.getPrimitiveType());
    }

    /** Returns the definition levels that say "not null" for every row: a length, and then a single run of ones. */
    private static BytesInput allPresent(int count) {
        BytesInput run = BytesInput.concat(BytesInput.fromUnsignedVarInt(count << 1), BytesInput.from(new byte[] {1}));
        return BytesInput.concat(BytesInput.fromInt((int) run.size()), run);
    }

    private BytesInput packedCodes(int count) throws IOException {
        int bits = BytesUtils.getWidthFromMaxInt(size - 1);
        try (var encoder = new RunLengthBitPackingHybridEncoder(bits, FIRST_BUFFER_BYTES, PAGE_BYTES, HEAP)) {
            for (int row = 0; row < count; row++) {
                encoder.writeInt(rows[row]);
            }
            return BytesInput.concat(BytesInput.from(new byte[] {(byte) bits}), BytesInput.from(bytes(encoder)));
        }
    }

    private static byte[] bytes(RunLengthBitPackingHybridEncoder encoder) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        encoder.toBytes().writeAllTo(out);
        return out.toByteArray();
    }
}

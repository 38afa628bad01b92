package io.stormbridge.mpq.internal.patch;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.i64;
import static io.stormbridge.internal.LittleEndian.u32;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * Applies a binary difference in Blizzard's variant of the bsdiff format. A patch has three areas: instructions, bytes
 * to add to those of the old file, and new bytes to insert. Unlike standard bsdiff, the instructions are 32-bit words
 * and no area is compressed.
 */
final class BsdiffApplier {
    private static final long BSDIFF40 = 0x3034_4646_4944_5342L;
    private static final int CONTROL_SIZE = 8;
    private static final int DIFF_SIZE = 16;
    private static final int RESULT_SIZE = 24;
    private static final int HEADER_BYTES = 32;
    private static final int RECORD_BYTES = 12;

    private BsdiffApplier() {}

    /** Returns the new file. The patch counts as {@code length} bytes long, with zeros past the array's end. */
    static byte[] apply(byte[] old, byte[] patch, long length, int size) throws DataFormatException {
        require(patch.length >= HEADER_BYTES && i64(patch, 0) == BSDIFF40, "it has no BSDIFF40 header");
        long controlSize = i64(patch, CONTROL_SIZE);
        long diffSize = i64(patch, DIFF_SIZE);
        require(
                controlSize >= 0
                        && controlSize <= patch.length - HEADER_BYTES
                        && diffSize >= 0
                        && diffSize <= length - HEADER_BYTES - controlSize
                        && i64(patch, RESULT_SIZE) == size,
                "its sizes disagree");
        long diffStart = HEADER_BYTES + controlSize;
        long extraStart = diffStart + diffSize;
        long diff = diffStart;
        long extra = extraStart;
        long oldAt = 0;
        int at = 0;
        byte[] result = {};
        for (int record = HEADER_BYTES; at < size; record += RECORD_BYTES) {
            require(record <= diffStart - RECORD_BYTES, "its instructions end early");
            long added = u32(patch, record);
            long copied = u32(patch, record + 4);
            int move = i32(patch, record + 8);
            require(
                    added + copied <= size - at && added <= extraStart - diff && copied <= length - extra,
                    "an instruction is out of range");
            if (at + added + copied > result.length) {
                result = Arrays.copyOf(result, (int) Math.min(size, 2 * (at + added + copied)));
            }
            add(patch, diff, result, at, (int) added);
            add(old, oldAt, result, at, (int) added);
            add(patch, extra, result, at + (int) added, (int) copied);
            at += (int) (added + copied);
            diff += added;
            extra += copied;
            // The move is a sign bit and a magnitude.
            oldAt += added + (move < 0 ? -(move & Integer.MAX_VALUE) : move);
        }
        return result;
    }

    /** Adds bytes to the result. Those outside the source count as zeros. */
    private static void add(byte[] source, long from, byte[] result, int at, int count) {
        int end = (int) Math.max(0, Math.min(count, source.length - from));
        for (int i = (int) Math.min(count, Math.max(0, -from)); i < end; i++) {
            result[at + i] += source[(int) (from + i)];
        }
    }

    private static void require(boolean condition, String problem) throws DataFormatException {
        if (!condition) {
            throw new DataFormatException(problem);
        }
    }
}

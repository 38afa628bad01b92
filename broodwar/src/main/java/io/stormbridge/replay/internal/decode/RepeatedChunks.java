package io.stormbridge.replay.internal.decode;

import io.stormbridge.internal.LittleEndian;
import java.util.Arrays;

/**
 * Finds an earlier chunk of the same part with the same packed bytes, so that its output can be copied. Some popular
 * maps are padded with megabytes of empty triggers, which pack into the same few chunks over and over.
 *
 * <p>This is a hash table that gives up after a few slots. A file that is built to collide therefore costs a few
 * comparisons for each chunk, and its chunks are simply unpacked.
 */
final class RepeatedChunks {
    static final int NONE = -1;

    private static final int MOST_SLOTS = 4096;
    private static final int MOST_PROBES = 4;
    /** The golden ratio as a 64-bit fraction, which spreads similar numbers evenly. */
    private static final long SPREAD = 0x9E37_79B9_7F4A_7C15L;

    private final byte[] file;
    private final int[] starts;
    private final int[] lengths;
    private final int[] outputs;

    RepeatedChunks(byte[] file, int chunkCount) {
        this.file = file;
        int slots = Math.min(MOST_SLOTS, 4 * Integer.highestOneBit(chunkCount + 1));
        starts = new int[slots];
        lengths = new int[slots];
        outputs = new int[slots];
    }

    /**
     * Returns where an equal chunk was unpacked to. If there is none, it notes that this chunk goes to {@code output},
     * and returns {@link #NONE}. All chunks that are passed here must unpack to the same size.
     */
    int findOrAdd(int start, int length, int output) {
        if (length < Long.BYTES) {
            return NONE;
        }
        int hash = hash(start, length);
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            int slot = (hash + probe) & (starts.length - 1);
            if (lengths[slot] == 0) {
                starts[slot] = start;
                lengths[slot] = length;
                outputs[slot] = output;
                return NONE;
            }
            if (lengths[slot] == length
                    && Arrays.equals(file, start, start + length, file, starts[slot], starts[slot] + length)) {
                return outputs[slot];
            }
        }
        return NONE;
    }

    /** Samples the middle and the end, where a zlib stream has the checksum of its content. */
    private int hash(int start, int length) {
        int last = length - Long.BYTES;
        long middle = LittleEndian.i64(file, start + last / 2);
        long mixed = ((middle + length) * SPREAD + LittleEndian.i64(file, start + last)) * SPREAD;
        return (int) (mixed >>> (Long.SIZE - Integer.numberOfTrailingZeros(starts.length)));
    }
}

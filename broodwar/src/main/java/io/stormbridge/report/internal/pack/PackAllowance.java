package io.stormbridge.report.internal.pack;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import java.io.IOException;
import java.io.InputStream;

/**
 * Protects against decompression bombs by limiting the work that one pack may cause, together with all the packs inside
 * it. The allowance is a number of unpacked bytes: a fixed amount, plus the pack's size times {@code maxPackRatio}.
 * Readers subtract from it as they unpack, and stop when it is spent.
 */
final class PackAllowance {
    /** How many files of the largest size a pack may hold, however small it is. */
    private static final long FREE_FILES = 4;
    /** The dictionary of {@code xz -9}, which that program asks for even to pack one byte. */
    private static final long FREE_DICTIONARY_BYTES = 64 << 20;
    /** What a decoder needs beside its dictionary. */
    private static final int DECODER_KIB = 1024;
    /** Clearing a decoder's memory is at least this many times as fast as unpacking as many bytes. */
    private static final int CLEARING_SPEED = 64;

    private final String name;
    private final ReadOptions limits;
    private final long dictionaryBytes;
    private long left;

    PackAllowance(String name, long size, ReadOptions limits) {
        this.name = name;
        this.limits = limits;
        // As a double, a product that is too large becomes the largest long.
        double earned = (double) size * limits.maxPackRatio();
        double free = (double) FREE_FILES * limits.maxUnpackedBytes();
        left = (long) (earned + free);
        dictionaryBytes = Math.max(FREE_DICTIONARY_BYTES, (long) Math.min(earned, free));
    }

    ReadOptions limits() {
        return limits;
    }

    void spend(long bytes) {
        // A pack can claim sizes that would wrap the count around.
        left = bytes > left ? -1 : left - bytes;
    }

    /** Charges for setting up a decoder, so that a great many tiny blocks cannot keep the reader busy. */
    void spendOnDecoder(long memoryBytes) {
        spend(memoryBytes / CLEARING_SPEED);
    }

    boolean isSpent() {
        return left < 0;
    }

    /** Returns a stream that charges for what is read through it, and fails once the allowance is spent. */
    InputStream metered(InputStream in) {
        return new BlockStream() {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                if (isSpent()) {
                    throw failure();
                }
                int count = in.read(buffer, offset, length);
                spend(Math.max(count, 0));
                return count;
            }
        };
    }

    /** Returns the memory that a decoder may take. Only a large pack has a use for a large dictionary. */
    int decoderKib() {
        return (int) (dictionaryBytes >> 10) + DECODER_KIB;
    }

    BroodWarException failure() {
        return exceeded("the pack unpacks to more than " + limits.maxPackRatio()
                + " times its size (maxPackRatio); the rest of it was not read");
    }

    BroodWarException entryTooLarge() {
        return exceeded(
                "the entry is larger than the limit of " + limits.maxUnpackedBytes() + " bytes (maxUnpackedBytes)");
    }

    BroodWarException needsTooMuchMemory(long neededKib) {
        return exceeded("unpacking would take " + (neededKib >> 10) + " MiB of memory, and this pack may take "
                + (dictionaryBytes >> 20) + " MiB (maxUnpackedBytes, maxPackRatio)");
    }

    BroodWarException outOfMemory() {
        return exceeded("out of memory; raise the heap");
    }

    BroodWarException exceeded(String detail) {
        return new BroodWarException(Reason.LIMIT_EXCEEDED, name, detail);
    }
}

package io.stormbridge.mpq.internal.patch;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u32;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.internal.crypto.Md5Sums;
import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * Parses and applies one patch, which turns a version of a file into the next. A patch holds either the whole new
 * content ({@code COPY}) or a binary difference ({@code BSD0}). It also holds the MD5 of the file before and after, and
 * both are checked.
 */
final class PatchEntry {
    private static final int PTCH = 0x4843_5450;
    private static final int BSD0 = 0x3044_5342;
    private static final int COPY = 0x5950_4F43;
    private static final int UNPACKED_SIZE = 4;
    private static final int SIZE_AFTER = 12;
    private static final int MD5_BEFORE = 24;
    private static final int MD5_AFTER = 40;
    private static final int TRANSFORM_SIZE = 60;
    private static final int TYPE = 64;
    private static final int HEADER_BYTES = 68;
    private static final int TRANSFORM_HEADER_BYTES = 12;
    private static final int RUNS_START = 4;
    private static final int LITERAL = 0x80;

    private final byte[] data;
    private final String label;
    private final String subject;

    /** The label and the name say in messages which archive and entry the data came from. */
    PatchEntry(byte[] data, String label, String name) throws MpqException {
        this.data = data;
        this.label = label;
        subject = "the patch of " + name;
        if (data.length < HEADER_BYTES || i32(data, 0) != PTCH) {
            throw failure(Reason.CORRUPT, "has no patch header");
        }
    }

    boolean startsFrom(byte[] md5) {
        return Arrays.equals(sum(MD5_BEFORE), md5);
    }

    /** Tells whether {@link #apply} has a sum to check its result by. */
    boolean checksResult() {
        return !Arrays.equals(sum(MD5_AFTER), new byte[Md5Sums.BYTES]);
    }

    byte[] apply(byte[] old, int limit) throws MpqException {
        if (Md5Sums.contradicts(sum(MD5_BEFORE), old)) {
            throw failure(Reason.CHECKSUM, "is for another version of it; is a patch missing, or out of order?");
        }
        byte[] result;
        try {
            result = transform(old, limit);
        } catch (DataFormatException e) {
            throw failure(Reason.CORRUPT, "is damaged: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            throw failure(Reason.LIMIT_EXCEEDED, "does not fit in memory; give Java a larger heap");
        }
        if (Md5Sums.contradicts(sum(MD5_AFTER), result)) {
            throw failure(Reason.CHECKSUM, "gives a result that differs from its MD5");
        }
        return result;
    }

    private byte[] transform(byte[] old, int limit) throws MpqException, DataFormatException {
        long size = u32(data, SIZE_AFTER);
        long stored = u32(data, TRANSFORM_SIZE) - TRANSFORM_HEADER_BYTES;
        long unpacked = u32(data, UNPACKED_SIZE) - HEADER_BYTES;
        if (stored < 0 || stored > data.length - HEADER_BYTES) {
            throw new DataFormatException("it is cut short");
        }
        if (Math.max(size, unpacked) > limit) {
            throw failure(Reason.LIMIT_EXCEEDED, "claims more bytes than the limit of " + limit + " (maxEntryBytes)");
        }
        byte[] payload = Arrays.copyOfRange(data, HEADER_BYTES, HEADER_BYTES + (int) stored);
        switch (i32(data, TYPE)) {
            case COPY -> {
                if (payload.length != size) {
                    throw new DataFormatException("its sizes disagree");
                }
                return payload;
            }
            case BSD0 -> {
                byte[] diff = stored < unpacked ? expandRuns(payload, (int) unpacked) : payload;
                return BsdiffApplier.apply(old, diff, Math.max(stored, unpacked), (int) size);
            }
            default -> throw failure(Reason.UNSUPPORTED, "is of an unknown type");
        }
    }

    /** Returns no more than the runs really hold; a writer may leave the last zeros out. */
    private static byte[] expandRuns(byte[] runs, int claimed) {
        byte[] out = new byte[(int) Math.min(claimed, (long) runs.length * LITERAL)];
        long filled = 0;
        for (int at = RUNS_START; at < runs.length && filled < out.length; ) {
            int control = runs[at++];
            int count = (control & (LITERAL - 1)) + 1;
            if ((control & LITERAL) != 0) {
                int present = (int) Math.min(Math.min(count, runs.length - at), out.length - filled);
                System.arraycopy(runs, at, out, (int) filled, present);
                at += present;
            }
            filled += count;
        }
        return out;
    }

    private byte[] sum(int at) {
        return Arrays.copyOfRange(data, at, at + Md5Sums.BYTES);
    }

    private MpqException failure(Reason reason, String problem) {
        return new MpqException(reason, label, subject + " " + problem);
    }
}

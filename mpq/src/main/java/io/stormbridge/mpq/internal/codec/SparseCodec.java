package io.stormbridge.mpq.internal.codec;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * Encodes and decodes the "sparse" format, which shortens runs of zeros. The data starts with its unpacked length, in
 * big-endian order. Then each control byte announces either a run of literal bytes or a run of zeros.
 */
final class SparseCodec {
    private static final int LITERALS = 0x80;
    private static final int MAX_LITERALS = 0x80;
    private static final int MIN_ZEROS = 3;
    private static final int MAX_ZEROS = 0x7F + MIN_ZEROS;

    private SparseCodec() {}

    static int decode(byte[] in, int inOff, int inLen, byte[] out, int outOff, int outLen) throws DataFormatException {
        if (inLen <= Integer.BYTES) {
            throw new DataFormatException("sparse data is cut short");
        }
        int length = ByteBuffer.wrap(in).getInt(inOff);
        if (Integer.compareUnsigned(length, outLen) > 0) {
            // Input as long as the output may be all that an earlier codec had room for.
            boolean possible = inLen >= outLen || Integer.toUnsignedLong(length) <= (long) inLen * MAX_ZEROS;
            throw possible
                    ? new OutputOverflowException("sparse")
                    : new DataFormatException("sparse data is cut short");
        }
        int written = 0;
        for (int at = Integer.BYTES; at < inLen; ) {
            int control = in[inOff + at++] & 0xFF;
            boolean literals = control >= LITERALS;
            int run = literals ? control - LITERALS + 1 : control + MIN_ZEROS;
            int count = Math.min(run, length - written);
            if (!literals) {
                Arrays.fill(out, outOff + written, outOff + written + count, (byte) 0);
            } else if (count > inLen - at) {
                // Only what is needed must be there: StormLib's writer can overstate its last run.
                throw new DataFormatException("sparse data is cut short");
            } else {
                System.arraycopy(in, inOff + at, out, outOff + written, count);
                at += count;
            }
            written += count;
        }
        if (written < length) {
            throw new DataFormatException("sparse data is cut short");
        }
        return length;
    }

    static byte[] encode(byte[] in, int offset, int length) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(length);
        out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(length).array());
        int end = offset + length;
        for (int at = offset; at < end; ) {
            int run = zeros(in, at, Math.min(end - at, MAX_ZEROS));
            if (run >= MIN_ZEROS) {
                out.write(run - MIN_ZEROS);
            } else {
                run = literals(in, at, end);
                out.write(LITERALS + run - 1);
                out.write(in, at, run);
            }
            at += run;
        }
        return out.toByteArray();
    }

    private static int zeros(byte[] in, int at, int most) {
        int count = 0;
        while (count < most && in[at + count] == 0) {
            count++;
        }
        return count;
    }

    private static int literals(byte[] in, int at, int end) {
        int count = 1;
        while (count < Math.min(end - at, MAX_LITERALS)
                && zeros(in, at + count, Math.min(end - at - count, MIN_ZEROS)) < MIN_ZEROS) {
            count++;
        }
        return count;
    }
}

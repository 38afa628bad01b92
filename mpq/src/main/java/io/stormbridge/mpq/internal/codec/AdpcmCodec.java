package io.stormbridge.mpq.internal.codec;

import static io.stormbridge.internal.LittleEndian.put16;
import static io.stormbridge.internal.LittleEndian.u16;

import io.stormbridge.internal.Cancellation;
import java.io.ByteArrayOutputStream;

/**
 * Encodes and decodes Blizzard's lossy codec for 16-bit audio, a variant of IMA ADPCM. Each sample is stored as one
 * byte that gives its difference from the previous sample, in units of a step size that adapts to the signal. An
 * instance holds the state of one channel.
 */
final class AdpcmCodec {
    private static final int HEADER = 2;
    private static final int WRITER_SHIFT = 4;
    private static final int REPEAT = 0x80;
    private static final int RAISE = 0x81;
    private static final int SUBTRACT = 0x40;
    private static final int MAGNITUDE_BITS = 6;

    private static final int[] STEPS = {
        7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97,
        107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796,
        876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871,
        5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623,
        27086, 29794, 32767
    };
    private static final int LAST_STEP = STEPS.length - 1;
    /** How an odd code moves the step; an even one lowers it by one. */
    private static final int[] ODD_CODE_MOVES = {0, 4, 2, 6, 1, 5, 3, 7, 1, 5, 3, 7, 2, 4, 6, 8};

    private int sample;
    private int stepIndex = 44;

    private AdpcmCodec(int sample) {
        this.sample = sample;
    }

    static int decode(byte[] in, int inOff, int inLen, byte[] out, int outOff, int outLen, int channelCount) {
        AdpcmCodec[] channels = new AdpcmCodec[channelCount];
        int written = 0;
        for (int i = 0; i < channelCount; i++, written += Short.BYTES) {
            if (HEADER + written + Short.BYTES > inLen || written + Short.BYTES > outLen) {
                return written;
            }
            channels[i] = new AdpcmCodec((short) u16(in, inOff + HEADER + written));
            put16(out, outOff + written, channels[i].sample);
        }
        int shift = in[inOff + 1];
        for (int at = HEADER + written; at < inLen && written + Short.BYTES <= outLen; at++) {
            Cancellation.checkStep(at, at + 1);
            AdpcmCodec channel = channels[(written / Short.BYTES) & (channelCount - 1)];
            int code = in[inOff + at] & 0xFF;
            channel.apply(code, shift);
            if (code != RAISE) {
                put16(out, outOff + written, channel.sample);
                written += Short.BYTES;
            }
        }
        return written;
    }

    static byte[] encode(byte[] in, int offset, int length, int channelCount) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(length);
        out.write(0);
        out.write(WRITER_SHIFT);
        AdpcmCodec[] channels = new AdpcmCodec[channelCount];
        for (int i = 0; i < length / Short.BYTES; i++) {
            int at = offset + i * Short.BYTES;
            if (i < channelCount) {
                channels[i] = new AdpcmCodec((short) u16(in, at));
                out.write(in, at, Short.BYTES);
                continue;
            }
            AdpcmCodec channel = channels[i % channelCount];
            int code;
            do {
                code = channel.codeFor((short) u16(in, at));
                channel.apply(code, WRITER_SHIFT);
                out.write(code);
            } while (code == RAISE);
        }
        return out.toByteArray();
    }

    static int clamp(int sample) {
        return Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, sample));
    }

    private void apply(int code, int shift) {
        int move = code == RAISE ? 8 : (code & 1) == 0 ? -1 : ODD_CODE_MOVES[(code & 31) >> 1];
        if (code != REPEAT && code != RAISE) {
            int step = STEPS[stepIndex];
            int delta = step >> shift;
            for (int bit = 0; bit < MAGNITUDE_BITS; bit++) {
                delta += (step >> bit) * (code >> bit & 1);
            }
            sample = clamp((code & SUBTRACT) != 0 ? sample - delta : sample + delta);
        }
        stepIndex = Math.max(0, Math.min(LAST_STEP, stepIndex + move));
    }

    private int codeFor(int target) {
        int distance = Math.abs(target - sample);
        int step = STEPS[stepIndex];
        if (distance < step >> (WRITER_SHIFT + 1)) {
            return REPEAT;
        }
        if (distance > 2 * step && stepIndex < LAST_STEP) {
            return RAISE;
        }
        int code = target < sample ? SUBTRACT : 0;
        for (int bit = 0; bit < WRITER_SHIFT; bit++) {
            if (distance >= step >> bit) {
                distance -= step >> bit;
                code |= 1 << bit;
            }
        }
        return code;
    }
}

package io.stormbridge.mpq.internal.codec;

import static io.stormbridge.internal.LittleEndian.put16;
import static io.stormbridge.internal.LittleEndian.u16;

import io.stormbridge.internal.Cancellation;
import java.util.zip.DataFormatException;

/**
 * Decodes the lossy audio codec of the StarCraft beta, which this library reads but never writes.
 *
 * <p>The data starts with a byte that gives the width of a code. Three arrays follow, each with one element for each
 * channel: the closing ramp, the step size and the first sample. Then comes one code for each further sample. An
 * instance holds the state of one channel.
 */
final class AdpcmBetaDecoder {
    private static final int MAX_STEP = 0x2_0000;
    private static final int HEADER_BYTES_PER_CHANNEL = 5;
    /** What a code's magnitude multiplies the step by, in 64ths, for each code width. */
    private static final int[][] STEP_FACTORS = {
        {},
        {},
        {51, 102},
        {58, 58, 80, 112},
        {58, 58, 58, 58, 77, 102, 128, 154},
        {},
        {
            58, 58, 58, 58, 58, 58, 58, 58, 58, 58, 58, 58, 58, 58, 58, 58, 70, 83, 96, 109, 122, 134, 147, 160, 173,
            186, 198, 211, 224, 237, 250, 262
        }
    };

    private final int width;
    /** Over the last {@code ramp >> 1} samples the output drifts by one each: up if the low bit is set, else down. */
    private final int ramp;

    private int step;
    private int sample;

    private AdpcmBetaDecoder(int width, int ramp, int step, int sample) {
        this.width = width;
        this.ramp = ramp;
        this.step = step << width;
        this.sample = sample;
    }

    static int decode(byte[] in, int inOff, int inLen, byte[] out, int outOff, int outLen, int channelCount)
            throws DataFormatException {
        int header = 1 + HEADER_BYTES_PER_CHANNEL * channelCount;
        if (inLen < header || (in[inOff] & 0xFF) >= STEP_FACTORS.length) {
            throw new DataFormatException("ADPCM data has a wrong header");
        }
        AdpcmBetaDecoder[] channels = new AdpcmBetaDecoder[channelCount];
        int steps = inOff + 1 + channelCount;
        for (int i = 0; i < channelCount; i++) {
            channels[i] = new AdpcmBetaDecoder(
                    in[inOff], in[inOff + 1 + i] & 0xFF, (short) u16(in, steps + Short.BYTES * i), (short)
                            u16(in, steps + Short.BYTES * (channelCount + i)));
        }
        int total = channelCount + inLen - header;
        int count = Math.min(total, outLen / Short.BYTES);
        for (int i = 0; i < count; i++) {
            Cancellation.checkStep(i, i + 1);
            AdpcmBetaDecoder channel = channels[i % channelCount];
            int value = i < channelCount
                    ? channel.sample
                    : channel.next(in[inOff + header + i - channelCount] & 0xFF, (total - 1 - i) / channelCount);
            put16(out, outOff + Short.BYTES * i, value);
        }
        return count * Short.BYTES;
    }

    private int next(int code, int samplesLeft) throws DataFormatException {
        int magnitude = code >> 1;
        if (magnitude >= STEP_FACTORS[width].length) {
            throw new DataFormatException("ADPCM data has a code beyond its width");
        }
        int decayed = (sample * 230 + 128) >> 8;
        int delta = ((magnitude + 1) * step + (1 << (width - 1))) >> width;
        sample = AdpcmCodec.clamp((code & 1) == 0 ? decayed + delta : decayed - delta);
        step = Math.max(1 << width, Math.min(MAX_STEP, (STEP_FACTORS[width][magnitude] * step + 128) >> 6));
        int drift = Math.max(0, (ramp >> 1) - samplesLeft);
        return AdpcmCodec.clamp((ramp & 1) == 0 ? sample - drift : sample + drift);
    }
}

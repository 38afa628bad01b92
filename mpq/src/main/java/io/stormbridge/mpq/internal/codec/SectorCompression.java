package io.stormbridge.mpq.internal.codec;

import io.stormbridge.internal.Cancellation;
import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * Compresses and decompresses one sector. A compressed sector starts with a <em>mask</em>, a byte whose bits name the
 * codecs that were applied, and the codecs are undone in a fixed order. Versions of the format allow different masks,
 * and each constant stands for one such set of rules.
 */
public enum SectorCompression {
    /** Any mix of codecs, but no LZMA. */
    V1,
    /** Formats 2 to 4: only the mixes that Blizzard's later games know. */
    V2,
    /** The archives of the StarCraft beta, where two bits name an older audio codec. */
    STARCRAFT_BETA;

    private static final CompressionStage[] ORDER = {
        CompressionStage.BZIP2,
        CompressionStage.PKWARE,
        CompressionStage.ZLIB,
        CompressionStage.HUFFMAN,
        CompressionStage.ADPCM_STEREO,
        CompressionStage.ADPCM_MONO,
        CompressionStage.SPARSE
    };
    private static final CompressionStage[] BETA_ORDER = {
        CompressionStage.PKWARE,
        CompressionStage.HUFFMAN,
        CompressionStage.BETA_ADPCM_MONO,
        CompressionStage.BETA_ADPCM_STEREO
    };
    private static final CompressionStage[] LZMA_ALONE = {CompressionStage.LZMA};
    private static final int MIN_SAVING = 2;

    /** Tells whether a sector with this mask can be read. */
    public boolean accepts(int mask) {
        return switch (this) {
            case V1 -> mask != 0 && (mask & 0x04) == 0;
            case STARCRAFT_BETA -> mask != 0 && (mask & ~0x39) == 0;
            case V2 ->
                switch (mask) {
                    case 0x02, 0x08, 0x10, 0x12, 0x20, 0x22, 0x30, 0x41, 0x81 -> true;
                    default -> false;
                };
        };
    }

    /** Unpacks a sector that starts with its mask, and returns the number of bytes written. */
    public int decompress(byte[] in, int inOff, int inLen, byte[] out, int outOff, int outLen)
            throws DataFormatException {
        int pending = inLen > 0 ? in[inOff] & 0xFF : 0;
        if (!accepts(pending)) {
            throw new DataFormatException("unknown compression 0x%02X".formatted(pending));
        }
        byte[] data = in;
        int offset = inOff + 1;
        int length = inLen - 1;
        for (CompressionStage codec : decodingOrder(pending)) {
            if ((pending & codec.mask) != 0) {
                pending &= ~codec.mask;
                Cancellation.check();
                byte[] target = pending == 0 ? out : new byte[outLen];
                length = codec.decode(data, offset, length, target, pending == 0 ? outOff : 0, outLen);
                if (length == 0) {
                    throw new DataFormatException("a sector unpacks to nothing");
                }
                data = target;
                offset = 0;
            }
        }
        return length;
    }

    /**
     * Returns a sector as it is stored: the mask of the codecs that saved space, then their output. If none did, it is
     * a plain copy. The mask 0x12 means LZMA.
     */
    public static byte[] compress(int mask, byte[] in, int offset, int length) {
        CompressionStage[] order = V2.decodingOrder(mask);
        byte[] data = Arrays.copyOfRange(in, offset, offset + length);
        int applied = 0;
        for (int i = order.length - 1; i >= 0; i--) {
            if ((mask & order[i].mask) != 0) {
                byte[] packed = order[i].encode(data, applied);
                if (packed.length + MIN_SAVING <= data.length) {
                    data = packed;
                    applied |= order[i].mask;
                }
            }
        }
        if (applied == 0) {
            return data;
        }
        byte[] stored = new byte[1 + data.length];
        stored[0] = (byte) applied;
        System.arraycopy(data, 0, stored, 1, data.length);
        return stored;
    }

    private CompressionStage[] decodingOrder(int mask) {
        if (this == STARCRAFT_BETA) {
            return BETA_ORDER;
        }
        return this == V2 && mask == CompressionStage.LZMA.mask ? LZMA_ALONE : ORDER;
    }
}

package io.stormbridge.mpq.internal.engine.table;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.internal.codec.OutputOverflowException;
import io.stormbridge.mpq.internal.codec.PkwareDecoder;
import io.stormbridge.mpq.internal.codec.SectorCompression;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses one sector, one single-unit entry or one table, and reports damage as an {@link MpqException}. A file
 * can claim any unpacked size, so a large result starts in a modest buffer, which grows only after the data has filled
 * it.
 */
public final class SectorUnpacker {
    private static final int SMALL_BYTES = 1 << 20;
    private static final int USUAL_RATIO = 32;
    private static final int GROWTH = 4;

    private final ArchiveSource source;
    private final @Nullable SectorCompression compression;
    private final String what;

    /**
     * @param compression the codecs that a mask byte may name, or null for PKWARE data with no mask byte
     * @param what names the data in messages
     */
    public SectorUnpacker(ArchiveSource source, @Nullable SectorCompression compression, String what) {
        this.source = source;
        this.compression = compression;
        this.what = what;
    }

    /** Returns how much memory this many stored bytes justify before any has been unpacked. */
    public static long credibleSize(long storedSize) {
        return SMALL_BYTES + storedSize * USUAL_RATIO;
    }

    /** Unpacks into a buffer and returns the number of bytes, which may be less than {@code outLength}. */
    public int unpack(byte[] in, int from, int length, byte[] out, int at, int outLength) throws MpqException {
        try {
            return compression == null
                    ? PkwareDecoder.explode(in, from, length, out, at, outLength)
                    : compression.decompress(in, from, length, out, at, outLength);
        } catch (DataFormatException e) {
            throw new MpqException(Reason.CORRUPT, source.label(), what + " is damaged: " + e.getMessage(), e);
        }
    }

    /** Returns at most {@code claimedSize} bytes. The buffer grows only after the data has filled a smaller one. */
    public byte[] unpack(byte[] in, long claimedSize, long limit, String limitName) throws MpqException {
        long most = Math.min(claimedSize, limit);
        for (long room = Math.min(most, credibleSize(in.length)); ; room = Math.min(most, room * GROWTH)) {
            byte[] out = source.allocate(room, what);
            int count = room == claimedSize ? unpack(in, 0, in.length, out, 0, out.length) : tryUnpack(in, out);
            if (count < room) {
                return Arrays.copyOf(out, count);
            }
            if (room == claimedSize) {
                return out;
            }
            if (room == most) {
                throw source.failure(
                        Reason.LIMIT_EXCEEDED,
                        what + " unpacks to over the limit of " + limit + " bytes (" + limitName + ")");
            }
        }
    }

    /** Some codecs stop when the buffer is full; the others refuse a buffer that is too small. */
    private int tryUnpack(byte[] in, byte[] out) throws MpqException {
        try {
            return unpack(in, 0, in.length, out, 0, out.length);
        } catch (MpqException e) {
            if (e.getCause() instanceof OutputOverflowException) {
                return out.length;
            }
            throw e;
        }
    }
}

package io.stormbridge.parity.internal.fault;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/**
 * Examines one compressed sector for damage. It uses none of the Java engine's own decoders, so that a bug in one of
 * them cannot be blamed on StormLib.
 */
public final class PackedSector {
    private static final int SPARSE_LITERALS = 0x80;
    private static final int SPARSE_MIN_ZEROS = 3;
    private static final int SURPLUS_BYTES = 1 << 16;

    private enum SparseEnd {
        CUT,
        OVERSTATED,
        OTHER
    }

    private final byte[] stored;
    private final int plainSize;
    private final int mask;
    /** The codec that is undone first, if the mask has no other but sparse. */
    private final int outer;

    public PackedSector(byte[] stored, int plainSize) {
        this.stored = stored;
        this.plainSize = plainSize;
        mask = stored[0] & 0xFF;
        outer = mask & ~StoredSectors.SPARSE;
    }

    public boolean isDamagedZlib() {
        return outer == StoredSectors.ZLIB && unpackOuter().isEmpty();
    }

    public boolean isDamagedBzip2() {
        return outer == StoredSectors.BZIP2 && unpackOuter().isEmpty();
    }

    public boolean isCutPkware() {
        return mask == StoredSectors.PKWARE && PkwareTokens.lackEndCode(stored, 1);
    }

    public boolean isCutSparse() {
        return sparseEnd() == SparseEnd.CUT;
    }

    public boolean overstatesLastSparseRun() {
        return sparseEnd() == SparseEnd.OVERSTATED;
    }

    private SparseEnd sparseEnd() {
        boolean sparse = (mask & StoredSectors.SPARSE) != 0
                && (outer == 0 || outer == StoredSectors.ZLIB || outer == StoredSectors.BZIP2);
        return sparse ? unpackOuter().map(this::endOf).orElse(SparseEnd.OTHER) : SparseEnd.OTHER;
    }

    private SparseEnd endOf(byte[] sparse) {
        int missing = sparse.length > Integer.BYTES ? ByteBuffer.wrap(sparse).getInt() : 0;
        if (missing < 0 || missing > plainSize) {
            return SparseEnd.OTHER;
        }
        for (int at = Integer.BYTES; at < sparse.length; ) {
            int control = sparse[at++] & 0xFF;
            if (control < SPARSE_LITERALS) {
                missing -= Math.min(missing, control + SPARSE_MIN_ZEROS);
                continue;
            }
            int run = control - SPARSE_LITERALS + 1;
            if (run > sparse.length - at) {
                return missing <= sparse.length - at ? SparseEnd.OVERSTATED : SparseEnd.CUT;
            }
            // Bytes of a run that are not needed are taken for the next control bytes.
            at += Math.min(missing, run);
            missing -= Math.min(missing, run);
        }
        return missing > 0 ? SparseEnd.CUT : SparseEnd.OTHER;
    }

    /** Asks for more than the sector holds, since a checksum comes last and damage can lengthen the data. */
    private Optional<byte[]> unpackOuter() {
        InputStream packed = new ByteArrayInputStream(stored, 1, stored.length - 1);
        try (InputStream in = switch (outer) {
            case StoredSectors.ZLIB -> new InflaterInputStream(packed);
            case StoredSectors.BZIP2 -> new BZip2CompressorInputStream(packed);
            default -> packed;
        }) {
            return Optional.of(in.readNBytes(plainSize + SURPLUS_BYTES));
        } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}

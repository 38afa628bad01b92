package io.stormbridge.parity;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** A sector's mask and packed bytes, examined without the Java engine's codecs, whose faults must not excuse it. */
final class PackedSector {
    private static final int SPARSE_LITERALS = 0x80;
    private static final int SPARSE_MIN_ZEROS = 3;

    private final byte[] stored;
    private final int plainSize;
    private final int mask;
    /** The codec that is undone first, if the mask has no other but sparse. */
    private final int outer;

    PackedSector(byte[] stored, int plainSize) {
        this.stored = stored;
        this.plainSize = plainSize;
        mask = stored[0] & 0xFF;
        outer = mask & ~StoredSectors.SPARSE;
    }

    boolean isDamagedZlib() {
        return outer == StoredSectors.ZLIB && unpackOuter().isEmpty();
    }

    boolean isDamagedBzip2() {
        return outer == StoredSectors.BZIP2 && unpackOuter().isEmpty();
    }

    boolean overstatesLastSparseRun() {
        return (mask & StoredSectors.SPARSE) != 0
                && (outer == 0 || outer == StoredSectors.ZLIB || outer == StoredSectors.BZIP2)
                && unpackOuter().filter(this::overstatesLastRun).isPresent();
    }

    private boolean overstatesLastRun(byte[] sparse) {
        int missing = sparse.length > Integer.BYTES ? ByteBuffer.wrap(sparse).getInt() : 0;
        for (int at = Integer.BYTES; at < sparse.length && missing > 0 && missing <= plainSize; ) {
            int control = sparse[at++] & 0xFF;
            if (control < SPARSE_LITERALS) {
                missing -= control + SPARSE_MIN_ZEROS;
                continue;
            }
            int run = control - SPARSE_LITERALS + 1;
            if (run > sparse.length - at) {
                return missing <= sparse.length - at;
            }
            at += run;
            missing -= run;
        }
        return false;
    }

    /** Asks for one byte more than the sector holds, which takes a sound stream through its checksum. */
    private Optional<byte[]> unpackOuter() {
        InputStream packed = new ByteArrayInputStream(stored, 1, stored.length - 1);
        try (InputStream in = switch (outer) {
            case StoredSectors.ZLIB -> new InflaterInputStream(packed);
            case StoredSectors.BZIP2 -> new BZip2CompressorInputStream(packed);
            default -> packed;
        }) {
            return Optional.of(in.readNBytes(plainSize + 1));
        } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}

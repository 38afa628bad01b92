package io.stormbridge.mpq.internal.engine.write;

import static io.stormbridge.internal.LittleEndian.u8;

import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.internal.codec.PkwareEncoder;
import io.stormbridge.mpq.internal.codec.SectorCompression;
import io.stormbridge.mpq.internal.engine.read.SectorTable;
import io.stormbridge.mpq.internal.spi.EntryAddition;

/**
 * A run of consecutive sectors of one new entry, before and after compression. The writing thread reads the content,
 * and any thread may then compress it.
 */
final class SectorBatch {
    final EntryAddition addition;
    final int firstSector;
    final boolean last;
    final byte[] plain;

    /** Where each sector ends in {@link #stored}. */
    final int[] ends;

    final int[] checksums;
    byte[] stored;
    private final int sectorSize;

    SectorBatch(EntryAddition addition, int firstSector, boolean last, byte[] plain, int sectorSize) {
        this.addition = addition;
        this.firstSector = firstSector;
        this.last = last;
        this.plain = plain;
        this.sectorSize = sectorSize;
        stored = plain;
        ends = new int[(int) ((plain.length + (sectorSize - 1L)) / sectorSize)];
        checksums = new int[addition.has(MpqFlag.SECTOR_CHECKSUMS) ? ends.length : 0];
    }

    void pack(SectorCompression readable) {
        if (addition.isPacked()) {
            stored = new byte[plain.length];
        }
        int end = 0;
        for (int i = 0; i < ends.length; i++) {
            int from = i * sectorSize;
            int length = Math.min(sectorSize, plain.length - from);
            if (addition.isPacked()) {
                length = packSector(firstSector + i, from, length, end, readable);
            }
            if (checksums.length > 0) {
                checksums[i] = SectorTable.checksum(stored, end, length);
            }
            end += length;
            ends[i] = end;
        }
    }

    private int packSector(int sector, int from, int length, int at, SectorCompression readable) {
        boolean masked = addition.has(MpqFlag.COMPRESSED);
        byte[] packed = masked
                ? SectorCompression.compress(sector == 0 ? addition.firstMask() : addition.mask(), plain, from, length)
                : PkwareEncoder.implode(plain, from, length);
        // A stage that saved nothing is left out, which can give a mix that formats 2 to 4 do not know.
        if (packed.length < length && (!masked || readable.accepts(u8(packed, 0)))) {
            System.arraycopy(packed, 0, stored, at, packed.length);
            return packed.length;
        }
        System.arraycopy(plain, from, stored, at, length);
        return length;
    }
}

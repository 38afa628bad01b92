package io.stormbridge.mpq.internal.engine.read;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u32;

import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.internal.engine.table.BlockRow;
import java.util.zip.Adler32;
import org.jspecify.annotations.Nullable;

/**
 * The table of offsets that precedes the sectors of a compressed entry. It says where each sector starts, counted from
 * the start of the entry's data. This class also computes a sector's checksum.
 */
public final class SectorTable {
    private static final int MAX_EXTRA_BYTES = 1024;
    private static final int ADLER_MODULUS = 65_521;

    private final byte[] offsets;

    private SectorTable(byte[] offsets) {
        this.offsets = offsets;
    }

    /** Returns the length of the table: an offset for each sector, for the checksums if any, and for the end. */
    static long length(BlockRow block, int sectors) {
        return (sectors + (block.has(MpqFlag.SECTOR_CHECKSUMS) ? 2L : 1L)) * Integer.BYTES;
    }

    /** Returns the table that these decrypted bytes hold, or null if they make no sense. */
    static @Nullable SectorTable of(byte[] offsets, int sectors, long sectorSize) {
        SectorTable table = new SectorTable(offsets);
        // A negative first offset is a protector's table that stands after its sectors.
        if (i32(offsets, 0) > offsets.length + MAX_EXTRA_BYTES) {
            return null;
        }
        for (int sector = 0; sector < sectors; sector++) {
            long length = table.offset(sector + 1) - table.offset(sector);
            if (length < 0 || length > sectorSize) {
                return null;
            }
        }
        return table;
    }

    long offset(int sector) {
        return u32(offsets, sector * Integer.BYTES);
    }

    /** The format starts Adler-32 from 0. The JDK's start of 1 adds 1 to the low sum and the length to the high. */
    public static int checksum(byte[] bytes, int from, int length) {
        Adler32 adler = new Adler32();
        adler.update(bytes, from, length);
        int value = (int) adler.getValue();
        int low = Math.floorMod((value & 0xFFFF) - 1, ADLER_MODULUS);
        int high = Math.floorMod((value >>> 16) - length, ADLER_MODULUS);
        return (high << 16) | low;
    }
}

package io.stormbridge.mpq.internal.engine.table;

import org.jspecify.annotations.Nullable;

/**
 * The values of an archive's header, in one record for all four format versions. {@link HeaderParser} has already
 * corrected the false values that map protectors write.
 *
 * @param position where the header lies in the file; table positions count from here
 * @param version 1 to 4
 */
public record ArchiveHeader(
        long position,
        int version,
        int size,
        long archiveSize,
        int sectorShift,
        Table hash,
        Table block,
        Table hiBlock,
        Table het,
        Table bet,
        boolean userData,
        boolean malformed) {
    public static final int MAGIC = 0x1A51_504D;
    public static final int V1_BYTES = 32;
    public static final int V2_BYTES = 44;
    public static final int V3_BYTES = 68;
    public static final int V4_BYTES = 208;

    /**
     * Where a table lies.
     *
     * @param rows how many rows the header claims, for the hash and block tables
     * @param md5 the sum of the stored bytes, where the format has one
     */
    @SuppressWarnings("ArrayRecordComponent")
    public // Never compared, and never changed.
    record Table(long offset, long storedSize, int rows, byte @Nullable [] md5) {
        static final Table ABSENT = new Table(0, 0, 0, null);
        /** The length of a row of the hash or block table. */
        public static final int ROW_BYTES = 16;

        long plainSize() {
            return (long) rows * ROW_BYTES;
        }
    }

    public long sectorSize() {
        return Integer.toUnsignedLong(512 << sectorShift);
    }

    /** Turns an offset into a place in the file. Format 1 wraps at 32 bits, so data can lie before the header. */
    public long locate(long offset) {
        return version == 1 ? (position + offset) & 0xFFFF_FFFFL : position + offset;
    }
}

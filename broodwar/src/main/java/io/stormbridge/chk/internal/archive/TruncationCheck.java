package io.stormbridge.chk.internal.archive;

import io.stormbridge.internal.LittleEndian;

/**
 * Tells from an archive's header whether the file is truncated. An archive's tables usually come last, so the engines
 * see a truncated file as no archive at all, or as one with fewer entries. This check lets an error give the real
 * cause.
 */
public final class TruncationCheck {
    /** Enough of a file's start for a header behind a Warcraft III map's title, or StarCraft II's user data. */
    public static final int HEAD_BYTES = 4096;

    private static final int SIGNATURE = 0x1A51_504D;
    private static final int HEADER_ALIGNMENT = 512;
    private static final int HEADER_BYTES = 32;
    private static final int ARCHIVE_SIZE = 8;
    private static final int HASH_TABLE = 16;
    private static final int BLOCK_TABLE = 20;
    private static final int BLOCK_COUNT = 28;
    private static final int LONG_ARCHIVE_SIZE = 44;
    private static final int ROW_BYTES = 16;

    private TruncationCheck() {}

    /** Tells whether the first header of a file that did not open claims more bytes than the file has. */
    public static boolean isLikely(byte[] head, long size) {
        for (int at = 0; at <= Math.min(head.length, HEAD_BYTES) - Integer.BYTES; at += HEADER_ALIGNMENT) {
            if (LittleEndian.i32(head, at) == SIGNATURE) {
                return head.length - at < HEADER_BYTES
                        || Math.min(claimedSize(head, at), tablesEnd(head, at)) > size - at;
            }
        }
        return false;
    }

    /**
     * Tells whether a file that opened with this header is certainly truncated. Protectors write junk sizes into intact
     * archives, so a second field must agree: the end of the tables, or from format 3 on, which packs them, the 64-bit
     * size.
     */
    public static boolean isCertain(byte[] head, long size, long headerOffset) {
        if (headerOffset > Math.min(head.length, HEAD_BYTES) - LONG_ARCHIVE_SIZE - Long.BYTES) {
            return false;
        }
        int at = (int) headerOffset;
        long claimed = claimedSize(head, at);
        return claimed > size - at
                && (claimed == tablesEnd(head, at) || claimed == LittleEndian.i64(head, at + LONG_ARCHIVE_SIZE));
    }

    private static long claimedSize(byte[] head, int at) {
        return LittleEndian.u32(head, at + ARCHIVE_SIZE);
    }

    private static long tablesEnd(byte[] head, int at) {
        long blocksEnd =
                LittleEndian.i32(head, at + BLOCK_TABLE) + ROW_BYTES * LittleEndian.u32(head, at + BLOCK_COUNT);
        return Math.max(LittleEndian.i32(head, at + HASH_TABLE), blocksEnd);
    }
}

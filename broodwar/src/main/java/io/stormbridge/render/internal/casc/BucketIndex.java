package io.stormbridge.render.internal.casc;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.i64;
import static io.stormbridge.internal.LittleEndian.u16;
import static io.stormbridge.internal.LittleEndian.u32;
import static io.stormbridge.internal.LittleEndian.u8;

import io.stormbridge.internal.Lookup3;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * One of the sixteen {@code .idx} files, which tell where in the data files each stored key lies. The file has a
 * header, a block of sorted records, and perhaps a journal of the records that were added since the block was sorted.
 *
 * <p>A block that fails its checksum is still used, since whatever it leads to is checked against a content key. The
 * checksum only decides whether a key that is absent was never installed, or may have been lost.
 */
final class BucketIndex {
    static final int BUCKETS = 16;

    /** Where a BLTE stream lies: {@code file} is the number in {@code data.NNN}. */
    record Place(long file, long offset, long length) {}

    private static final int DESCRIPTION_CHECKSUM = 4;
    private static final int DESCRIPTION = 8;
    private static final int DESCRIPTION_BYTES = 16;
    private static final int FIELD_WIDTHS = 12;
    private static final int OFFSET_BITS = 15;
    private static final int BLOCK_SIZE = 32;
    private static final int BLOCK_CHECKSUM = 36;
    private static final int BLOCK = 40;
    private static final int VERSION = 7;

    // The fields of a record.
    private static final int KEY_BYTES = 9;
    private static final int PLACE_BYTES = 5;
    private static final int RECORD_BYTES = KEY_BYTES + PLACE_BYTES + Integer.BYTES;

    private static final int JOURNAL_PAGE_BYTES = 512;
    private static final int JOURNAL_SLOT_BYTES = 24;

    /** Each object starts with so many bytes that repeat its record. They are unreliable, and are skipped. */
    private static final int PREFIX_BYTES = 30;

    private final byte[] records;
    private final int offsetBits;
    private final boolean intact;

    private BucketIndex(byte[] records, int offsetBits, boolean intact) {
        this.records = records;
        this.offsetBits = offsetBits;
        this.intact = intact;
    }

    static BucketIndex parse(byte[] file, String name) throws CascException {
        checkHeader(file, name);
        long blockBytes = u32(file, BLOCK_SIZE);
        if (blockBytes > file.length - BLOCK || blockBytes % RECORD_BYTES != 0) {
            throw CascException.damaged(name, "it cannot hold the " + blockBytes + " bytes of records that it claims");
        }
        ByteArrayOutputStream records = new ByteArrayOutputStream((int) blockBytes);
        records.write(file, BLOCK, (int) blockBytes);
        copyJournal(file, records);
        boolean intact = i32(file, DESCRIPTION_CHECKSUM) == Lookup3.hash(file, DESCRIPTION, DESCRIPTION_BYTES, 0)
                && blockMatchesChecksum(file, BLOCK + (int) blockBytes);
        return new BucketIndex(records.toByteArray(), u8(file, OFFSET_BITS), intact);
    }

    private static void checkHeader(byte[] file, String name) throws CascException {
        if (file.length < BLOCK) {
            throw CascException.damaged(name, "it has only " + file.length + " bytes");
        }
        boolean known = i32(file, 0) == DESCRIPTION_BYTES
                && u16(file, DESCRIPTION) == VERSION
                && file[FIELD_WIDTHS] == Integer.BYTES
                && file[FIELD_WIDTHS + 1] == PLACE_BYTES
                && file[FIELD_WIDTHS + 2] == KEY_BYTES
                && u8(file, OFFSET_BITS) <= PLACE_BYTES * Byte.SIZE;
        if (!known) {
            throw CascException.damaged(name, "its header is not that of an index of version " + VERSION);
        }
    }

    /** Battle.net carries both of the hash's words from record to record; a third-party downloader carries one. */
    private static boolean blockMatchesChecksum(byte[] file, int end) {
        Lookup3 carried = new Lookup3();
        int withBothWords = 0;
        int withOneWord = 0;
        for (int at = BLOCK; at < end; at += RECORD_BYTES) {
            withBothWords = carried.add(file, at, RECORD_BYTES);
            withOneWord = Lookup3.hash(file, at, RECORD_BYTES, withOneWord);
        }
        int recorded = i32(file, BLOCK_CHECKSUM);
        return recorded == withBothWords || recorded == withOneWord;
    }

    /** No field says where the journal starts. Every page is tried, since each slot has a checksum of its own. */
    private static void copyJournal(byte[] file, ByteArrayOutputStream records) {
        for (int page = JOURNAL_PAGE_BYTES; page < file.length; page += JOURNAL_PAGE_BYTES) {
            int lastSlot = Math.min(page + JOURNAL_PAGE_BYTES, file.length) - JOURNAL_SLOT_BYTES;
            for (int slot = page; slot <= lastSlot && isJournalSlot(file, slot); slot += JOURNAL_SLOT_BYTES) {
                records.write(file, slot + Integer.BYTES, RECORD_BYTES);
            }
        }
    }

    /** A slot starts with a hash, whose top bit is set, of its record and of one more byte. */
    private static boolean isJournalSlot(byte[] file, int slot) {
        return i32(file, slot) == (Lookup3.hash(file, slot + Integer.BYTES, RECORD_BYTES + 1, 0) | Integer.MIN_VALUE);
    }

    /** Returns the number of the index that a key belongs in: the XOR of the half-bytes of its first nine bytes. */
    static int bucketOf(CascKey stored) {
        long folded = stored.high() ^ ninthByte(stored);
        for (int bits = Integer.SIZE; bits >= 4; bits /= 2) {
            folded ^= folded >>> bits;
        }
        return (int) folded & (BUCKETS - 1);
    }

    private static int ninthByte(CascKey key) {
        return (int) (key.low() >>> (Long.SIZE - Byte.SIZE));
    }

    boolean isIntact() {
        return intact;
    }

    /** Returns the places of a key, newest first. A picture needs few keys, so a scan costs less than a map would. */
    List<Place> find(CascKey stored) {
        List<Place> places = new ArrayList<>();
        long firstEight = Long.reverseBytes(stored.high());
        for (int at = records.length - RECORD_BYTES; at >= 0; at -= RECORD_BYTES) {
            if (i64(records, at) == firstEight && u8(records, at + Long.BYTES) == ninthByte(stored)) {
                long place = BigEndian.u40(records, at + KEY_BYTES);
                long offset = place & ((1L << offsetBits) - 1);
                long length = u32(records, at + KEY_BYTES + PLACE_BYTES);
                // A record with nothing after the prefix is a marker, and stands for no file.
                if (length > PREFIX_BYTES) {
                    places.add(new Place(place >>> offsetBits, offset + PREFIX_BYTES, length - PREFIX_BYTES));
                }
            }
        }
        return places;
    }
}

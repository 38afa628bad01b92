package io.stormbridge.mpq.internal.engine.read;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.i64;
import static io.stormbridge.internal.LittleEndian.put32;
import static io.stormbridge.internal.LittleEndian.put64;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.internal.crypto.Md5Sums;
import io.stormbridge.mpq.internal.engine.table.ArchiveTables;
import io.stormbridge.mpq.internal.spi.EntryRules;
import io.stormbridge.mpq.internal.spi.WindowsFileTimes;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes {@code (attributes)}, the optional entry in which an archive records checksums and times. After a
 * short header it has one array for each kind of fact (CRC-32, time, MD5 and patch bit), with one element for each
 * block.
 */
public final class AttributesFile {
    static final String NAME = EntryRules.ATTRIBUTES;

    private static final AttributesFile NONE = new AttributesFile(new byte[0], 0, 0);
    private static final AttributesFile DAMAGED = new AttributesFile(new byte[0], 0, 0);
    private static final int VERSION = 100;
    private static final int FLAGS = 4;
    private static final int HEADER_BYTES = 8;
    /** An entry that is too large to be of use is still unpacked up to this size, to tell whether it is damaged. */
    private static final int MAX_CHECKED_BYTES = 8 << 20;

    private static final int CRC32 = 1;
    private static final int TIME = 2;
    private static final int MD5 = 4;
    private static final int PATCH_BIT = 8;
    private static final int ALL = CRC32 | TIME | MD5 | PATCH_BIT;

    private final byte[] bytes;
    private final int flags;
    private final int rows;

    /** What is recorded about one block; zeros stand for nothing. The MD5 is its two little-endian halves. */
    public record Row(int crc32, long time, long md5Low, long md5High) {
        static final Row EMPTY = new Row(0, 0, 0, 0);
    }

    private AttributesFile(byte[] bytes, int flags, int rows) {
        this.bytes = bytes;
        this.flags = flags;
        this.rows = rows;
    }

    /** Reads the archive's attributes. Protectors damage them, so any that make no sense count as none. */
    static AttributesFile read(ArchiveTables directory, EntryReader reader) throws MpqException {
        ArchiveTables.Match match = directory.find(MpqNames.encode(NAME), MpqEntry.NEUTRAL_LOCALE);
        int blocks = directory.declaredBlocks();
        if (match == null || directory.malformed()) {
            return NONE;
        }
        try {
            long largest = length(ALL, blocks) + (long) blocks * Integer.BYTES;
            if (match.block().size() <= Math.max(largest, MAX_CHECKED_BYTES)) {
                return parse(reader.read(match.block(), NAME, /* named= */ true), blocks);
            }
            // Too large to be of use, but its sector table still tells whether it is damaged.
            reader.locate(match.block(), NAME, /* named= */ true);
            return NONE;
        } catch (MpqException e) {
            if (e.reason() == Reason.IO) {
                throw e;
            }
            return e.reason() == Reason.CORRUPT && reader.isInFile(match.block()) ? DAMAGED : NONE;
        }
    }

    /** Tells whether the entry is there but does not unpack, for which StormLib calls the archive malformed. */
    @SuppressWarnings("ReferenceEquality") // A marker.
    boolean damaged() {
        return this == DAMAGED;
    }

    private static AttributesFile parse(byte[] bytes, int blocks) {
        if (bytes.length < HEADER_BYTES || i32(bytes, 0) != VERSION || (i32(bytes, FLAGS) & ~ALL) != 0) {
            return NONE;
        }
        int flags = i32(bytes, FLAGS);
        long withoutPatchBits = length(flags & ~PATCH_BIT, blocks);
        if (bytes.length == length(flags, blocks)) {
            return new AttributesFile(bytes, flags, blocks);
        }
        // Some writers leave out the row of (attributes) itself.
        if (bytes.length == length(flags, blocks - 1)) {
            return new AttributesFile(bytes, flags, blocks - 1);
        }
        // Others announce patch bits and write none, or a word for each.
        if (bytes.length == withoutPatchBits
                || ((flags & PATCH_BIT) != 0 && bytes.length == withoutPatchBits + (long) blocks * Integer.BYTES)) {
            return new AttributesFile(bytes, flags, blocks);
        }
        return NONE;
    }

    /** Blizzard's tools round the patch bits up with 6 where 7 would be right. */
    private static long length(int flags, long rows) {
        return HEADER_BYTES
                + ((flags & CRC32) != 0 ? rows * Integer.BYTES : 0)
                + ((flags & TIME) != 0 ? rows * Long.BYTES : 0)
                + ((flags & MD5) != 0 ? rows * Md5Sums.BYTES : 0)
                + ((flags & PATCH_BIT) != 0 ? (rows + 6) / Byte.SIZE : 0);
    }

    /** Returns the recorded CRC-32 of a block's content, or 0 for none. */
    int crc32(int blockIndex) {
        return (flags & CRC32) == 0 || blockIndex >= rows ? 0 : i32(bytes, HEADER_BYTES + blockIndex * Integer.BYTES);
    }

    byte @Nullable [] md5(int blockIndex) {
        if ((flags & MD5) == 0 || blockIndex >= rows) {
            return null;
        }
        int at = (int) length(flags & (CRC32 | TIME), rows) + blockIndex * Md5Sums.BYTES;
        byte[] md5 = Arrays.copyOfRange(bytes, at, at + Md5Sums.BYTES);
        return Arrays.equals(md5, new byte[Md5Sums.BYTES]) ? null : md5;
    }

    /** Returns the flag word, which is 0 where the archive has no usable attributes. */
    public int flags() {
        return flags;
    }

    Optional<Instant> time(int blockIndex) {
        return WindowsFileTimes.instant(row(blockIndex).time());
    }

    public Row row(int index) {
        if (index >= rows) {
            return Row.EMPTY;
        }
        return new Row(
                (flags & CRC32) != 0 ? i32(bytes, start(flags, CRC32, rows) + index * Integer.BYTES) : 0,
                (flags & TIME) != 0 ? i64(bytes, start(flags, TIME, rows) + index * Long.BYTES) : 0,
                (flags & MD5) != 0 ? i64(bytes, start(flags, MD5, rows) + index * Md5Sums.BYTES) : 0,
                (flags & MD5) != 0 ? i64(bytes, start(flags, MD5, rows) + index * Md5Sums.BYTES + Long.BYTES) : 0);
    }

    /** What is recorded about the block with this index. */
    public record BlockAttributes(int index, Row row, boolean isPatch) {}

    /** Returns the entry's content for these numbered blocks, with an empty row for itself after them. */
    public static byte[] write(int flags, List<BlockAttributes> blocks) {
        int rows = blocks.size() + 1;
        byte[] bytes = new byte[(int) length(flags, rows)];
        put32(bytes, 0, VERSION);
        put32(bytes, FLAGS, flags);
        for (BlockAttributes block : blocks) {
            Row row = block.row();
            int index = block.index();
            if ((flags & CRC32) != 0) {
                put32(bytes, start(flags, CRC32, rows) + index * Integer.BYTES, row.crc32());
            }
            if ((flags & TIME) != 0) {
                put64(bytes, start(flags, TIME, rows) + index * Long.BYTES, row.time());
            }
            if ((flags & MD5) != 0) {
                put64(bytes, start(flags, MD5, rows) + index * Md5Sums.BYTES, row.md5Low());
                put64(bytes, start(flags, MD5, rows) + index * Md5Sums.BYTES + Long.BYTES, row.md5High());
            }
            if ((flags & PATCH_BIT) != 0 && block.isPatch()) {
                bytes[start(flags, PATCH_BIT, rows) + index / Byte.SIZE] |= (byte) (0x80 >>> (index % Byte.SIZE));
            }
        }
        return bytes;
    }

    /** Returns where an array starts: behind those of the lower bits. */
    private static int start(int flags, int array, int rows) {
        return (int) length(flags & (array - 1), rows);
    }
}

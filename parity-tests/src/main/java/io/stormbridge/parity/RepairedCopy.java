package io.stormbridge.parity;

import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.crypto.Cipher;
import io.stormbridge.mpq.internal.io.LittleEndian;
import java.util.Arrays;
import java.util.Locale;

/**
 * A copy of a format 1 archive from which the protector tricks that StormLib 9.22 falls for are taken out, one by one.
 * Each repair writes down in the bytes what the format's rules say that they mean, so it changes no right answer.
 */
final class RepairedCopy {
    /** The largest file that is copied, before and after its repairs. */
    static final int MAX_BYTES = 64 << 20;

    private static final int MAGIC = 0x1A51_504D;
    private static final int HEADER_BYTES = 32;
    private static final int HEADER_ALIGNMENT = 512;
    private static final int HEADER_SIZE = 0x04;
    private static final int VERSION = 0x0C;
    private static final int HASH_POSITION = 0x10;
    private static final int BLOCK_POSITION = 0x14;
    private static final int HASH_COUNT = 0x18;
    private static final int BLOCK_COUNT = 0x1C;
    private static final int COUNT_MASK = 0x0FFF_FFFF;
    private static final int ROW_BYTES = 16;
    private static final int BLOCK_FLAGS = 12;
    private static final int STARCRAFT_FLAGS = 0x8003_0300;
    private static final int WARCRAFT3_FLAGS = 0x9603_0300;
    private static final int WARCRAFT3_MAGIC = 0x5733_4D48;
    private static final int ALL_FLAGS = -1;

    private final int fileSize;
    private final int validFlags;
    private final int header;
    private byte[] bytes;

    RepairedCopy(byte[] original, MpqOptions options) {
        bytes = original.clone();
        fileSize = original.length;
        validFlags = validFlags(options);
        int at = 0;
        while (at + HEADER_BYTES <= fileSize && (!isHeader(at) || isDecoy(at))) {
            at += HEADER_ALIGNMENT;
        }
        header = at + HEADER_BYTES <= fileSize && isFormat1(at) ? at : -1;
    }

    byte[] bytes() {
        return bytes;
    }

    /** Returns whether the archive had the trick that brings out this fault. Repairs go in the order of the faults. */
    boolean repair(KnownFault fault) {
        return header >= 0
                && switch (fault) {
                    case DECOY_HEADER -> wipeDecoyHeaders();
                    case CUT_BLOCK_TABLE -> shortenBlockTable();
                    case CUT_HASH_TABLE -> padHashTable();
                    case MAP_FLAGS -> clearIgnoredFlags();
                    default -> false;
                };
    }

    private boolean wipeDecoyHeaders() {
        boolean found = false;
        for (int at = 0; at < header; at += HEADER_ALIGNMENT) {
            if (isHeader(at)) {
                LittleEndian.put32(bytes, at, 0);
                found = true;
            }
        }
        return found;
    }

    private boolean shortenBlockTable() {
        boolean cut = blocksInFile() < count(BLOCK_COUNT);
        if (cut) {
            LittleEndian.put32(bytes, header + BLOCK_COUNT, blocksInFile());
        }
        return cut;
    }

    private boolean padHashTable() {
        long end = position(header, HASH_POSITION) + (long) count(HASH_COUNT) * ROW_BYTES;
        boolean cut = end > fileSize && end <= MAX_BYTES;
        if (cut) {
            bytes = Arrays.copyOf(bytes, (int) end);
        }
        return cut;
    }

    private boolean clearIgnoredFlags() {
        int start = (int) position(header, BLOCK_POSITION);
        int length = Math.min(count(BLOCK_COUNT), blocksInFile()) * ROW_BYTES;
        boolean found = false;
        new Cipher(Cipher.BLOCK_TABLE_KEY).decrypt(bytes, start, length);
        for (int at = start + BLOCK_FLAGS; at < start + length; at += ROW_BYTES) {
            int flags = LittleEndian.i32(bytes, at);
            found |= (flags & ~validFlags) != 0;
            LittleEndian.put32(bytes, at, flags & validFlags);
        }
        new Cipher(Cipher.BLOCK_TABLE_KEY).encrypt(bytes, start, length);
        return found;
    }

    private int validFlags(MpqOptions options) {
        String name =
                options.kind() == MpqKind.AUTO ? options.label().orElse("").toLowerCase(Locale.ROOT) : "";
        if (options.kind() == MpqKind.STARCRAFT_MAP || name.endsWith(".scm") || name.endsWith(".scx")) {
            return STARCRAFT_FLAGS;
        }
        boolean marked = fileSize >= Long.BYTES && LittleEndian.i64(bytes, 0) == WARCRAFT3_MAGIC;
        if (options.kind() == MpqKind.WARCRAFT3_MAP || name.endsWith(".w3m") || name.endsWith(".w3x") || marked) {
            return WARCRAFT3_FLAGS;
        }
        return ALL_FLAGS;
    }

    private boolean isHeader(int at) {
        return LittleEndian.i32(bytes, at) == MAGIC && LittleEndian.u32(bytes, at + HEADER_SIZE) >= HEADER_BYTES;
    }

    private boolean isFormat1(int at) {
        return validFlags != ALL_FLAGS || LittleEndian.u16(bytes, at + VERSION) == 0;
    }

    private boolean isDecoy(int at) {
        int counts = LittleEndian.i32(bytes, at + HASH_COUNT) | LittleEndian.i32(bytes, at + BLOCK_COUNT);
        boolean tooLarge = validFlags == STARCRAFT_FLAGS && (counts * ROW_BYTES & ~COUNT_MASK) != 0;
        return isFormat1(at)
                && (tooLarge || position(at, HASH_POSITION) > fileSize || position(at, BLOCK_POSITION) > fileSize);
    }

    /** Positions wrap at 32 bits, which lets a table lie before its header. */
    private long position(int at, int field) {
        return Integer.toUnsignedLong(at + LittleEndian.i32(bytes, at + field));
    }

    private int count(int field) {
        return LittleEndian.i32(bytes, header + field) & COUNT_MASK;
    }

    private int blocksInFile() {
        return (int) (fileSize - position(header, BLOCK_POSITION)) / ROW_BYTES;
    }
}

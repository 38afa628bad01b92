package io.stormbridge.parity.internal.fault;

import static io.stormbridge.parity.internal.fault.StoredTables.BLOCK_COUNT;
import static io.stormbridge.parity.internal.fault.StoredTables.BLOCK_FLAGS;
import static io.stormbridge.parity.internal.fault.StoredTables.BLOCK_POSITION;
import static io.stormbridge.parity.internal.fault.StoredTables.BLOCK_SIZE;
import static io.stormbridge.parity.internal.fault.StoredTables.COUNT_MASK;
import static io.stormbridge.parity.internal.fault.StoredTables.HASH_COUNT;
import static io.stormbridge.parity.internal.fault.StoredTables.HASH_POSITION;
import static io.stormbridge.parity.internal.fault.StoredTables.HEADER_BYTES;
import static io.stormbridge.parity.internal.fault.StoredTables.NEVER_USED;
import static io.stormbridge.parity.internal.fault.StoredTables.ROW_BYTES;
import static io.stormbridge.parity.internal.fault.StoredTables.SLOT_BLOCK_INDEX;
import static io.stormbridge.parity.internal.fault.StoredTables.VERSION;

import io.stormbridge.internal.LittleEndian;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import io.stormbridge.mpq.internal.crypto.NameHash;
import io.stormbridge.parity.KnownFault;
import io.stormbridge.parity.internal.worker.ArchiveInput;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A copy of an archive from which the tricks that mislead StormLib are removed, one at a time. Most are the work
 * of map protectors, which damage a map to keep editors out. Each repair only spells out what the format's rules say
 * that the bytes already mean, so a correct reader finds the same entries before and after.
 */
public final class RepairedCopy {
    /** The largest file that is copied. */
    static final int MAX_BYTES = 64 << 20;

    private static final int MAX_TABLE_BYTES = 128 << 20;
    private static final int MAGIC = 0x1A51_504D;
    private static final int USER_DATA_MAGIC = 0x1B51_504D;
    private static final int USER_DATA_DISTANCE = 8;
    private static final int HEADER_ALIGNMENT = 512;
    private static final int HEADER_SIZE = 0x04;
    private static final int STARCRAFT_FLAGS = 0x8003_0300;
    private static final int WARCRAFT3_FLAGS = 0x9603_0300;
    private static final int WARCRAFT3_MAGIC = 0x5733_4D48;
    private static final int ALL_FLAGS = -1;
    private static final int DELETED = -2;
    private static final long SIGNATURE_HASHES = NameHash.check(MpqNames.encode("(signature)"));

    private final int fileSize;
    private final int validFlags;
    private final int header;
    private byte[] bytes;

    private RepairedCopy(byte[] original, MpqOptions options) {
        bytes = original;
        fileSize = original.length;
        validFlags = validFlags(options);
        int at = 0;
        while (at + HEADER_BYTES <= fileSize && (!isHeader(at) || isDecoy(at))) {
            at += HEADER_ALIGNMENT;
        }
        header = at;
    }

    /** Copies an archive, unless it is too large. */
    public static Optional<RepairedCopy> of(ArchiveInput input) throws IOException {
        try (RawArchive raw = RawArchive.of(input)) {
            return raw.size() > MAX_BYTES
                    ? Optional.empty()
                    : Optional.of(new RepairedCopy(raw.read(0, (int) raw.size()), input.options()));
        }
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Returns whether the archive had the trick that brings out this fault. Repairs go in the order of the faults. */
    public boolean repair(KnownFault fault) {
        if (fault == KnownFault.DECOY_HEADER) {
            return wipeDecoyHeaders();
        }
        if (header + HEADER_BYTES > fileSize) {
            return false;
        }
        return switch (fault) {
            case CUT_BLOCK_TABLE -> isFormat1(header) && shortenBlockTable();
            case CUT_HASH_TABLE -> isFormat1(header) && completeHashTable();
            case MAP_FLAGS -> isFormat1(header) && clearIgnoredFlags();
            case DEAD_SIGNATURE -> isFormat1(header) && deleteDeadSignature();
            case BET_ONLY -> writeBetRowCount();
            case USER_DATA -> wipeUserData();
            default -> false;
        };
    }

    /** Returns the header that the games would use, as the repairs have left it, if there is one. */
    public Optional<StoredHeader> header() {
        return header + HEADER_BYTES > fileSize
                ? Optional.empty()
                : Optional.of(new StoredHeader(bytes, header, isFormat1(header)));
    }

    private boolean writeBetRowCount() {
        Optional<byte[]> repaired = header().flatMap(StoredHeader::withBetRowCount);
        bytes = repaired.orElse(bytes);
        return repaired.isPresent();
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

    /** The header is then found by the search that passes every multiple of 512 bytes. */
    private boolean wipeUserData() {
        boolean found =
                LittleEndian.i32(bytes, 0) == USER_DATA_MAGIC && LittleEndian.i32(bytes, USER_DATA_DISTANCE) == header;
        if (found) {
            LittleEndian.put32(bytes, 0, 0);
        }
        return found;
    }

    private boolean shortenBlockTable() {
        boolean cut = blocksInFile() < LittleEndian.u32(bytes, header + BLOCK_COUNT);
        if (cut) {
            LittleEndian.put32(bytes, header + BLOCK_COUNT, Math.min(count(BLOCK_COUNT), blocksInFile()));
        }
        return cut;
    }

    /** Appends whole tables, since those in place can overlap each other and the entries. */
    private boolean completeHashTable() {
        long length = (long) count(HASH_COUNT) * ROW_BYTES;
        if (position(header, HASH_POSITION) + length <= fileSize || length > MAX_TABLE_BYTES) {
            return false;
        }
        byte[] slots = decrypted(HASH_POSITION, (int) length, MpqCipher.HASH_TABLE_KEY);
        byte[] blocks = decrypted(BLOCK_POSITION, count(BLOCK_COUNT) * ROW_BYTES, MpqCipher.BLOCK_TABLE_KEY);
        byte[] renumbered = renumber(slots, blocks);
        append(HASH_POSITION, slots, MpqCipher.HASH_TABLE_KEY);
        append(BLOCK_POSITION, renumbered, MpqCipher.BLOCK_TABLE_KEY);
        return true;
    }

    /** Behind a cut table, live blocks are numbered in the order of their slots. Returns the new block table. */
    private byte[] renumber(byte[] slots, byte[] blocks) {
        byte[] renumbered = new byte[blocks.length];
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int at = SLOT_BLOCK_INDEX; at < slots.length; at += ROW_BYTES) {
            int index = LittleEndian.i32(slots, at) & COUNT_MASK;
            if (index < blocks.length / ROW_BYTES && isLive(blocks, index * ROW_BYTES)) {
                int number = numbers.computeIfAbsent(index, unused -> numbers.size());
                System.arraycopy(blocks, index * ROW_BYTES, renumbered, number * ROW_BYTES, ROW_BYTES);
                LittleEndian.put32(slots, at, number);
            }
        }
        return renumbered;
    }

    private boolean isLive(byte[] blocks, int at) {
        return MpqFlag.EXISTS.isIn(LittleEndian.i32(blocks, at + BLOCK_FLAGS))
                && Integer.toUnsignedLong(header + LittleEndian.i32(blocks, at)) < fileSize
                && LittleEndian.i32(blocks, at + BLOCK_SIZE) >= 0;
    }

    private byte[] decrypted(int field, int length, int key) {
        int start = (int) position(header, field);
        byte[] table = Arrays.copyOfRange(bytes, start, start + length);
        new MpqCipher(key).decrypt(table, 0, length);
        return table;
    }

    private void append(int field, byte[] table, int key) {
        int start = bytes.length;
        new MpqCipher(key).encrypt(table, 0, table.length);
        bytes = Arrays.copyOf(bytes, start + table.length);
        System.arraycopy(table, 0, bytes, start, table.length);
        LittleEndian.put32(bytes, header + field, start - header);
    }

    private boolean clearIgnoredFlags() {
        int start = (int) position(header, BLOCK_POSITION);
        int length = Math.min(count(BLOCK_COUNT), blocksInFile()) * ROW_BYTES;
        boolean found = false;
        new MpqCipher(MpqCipher.BLOCK_TABLE_KEY).decrypt(bytes, start, length);
        for (int at = start + BLOCK_FLAGS; at < start + length; at += ROW_BYTES) {
            int flags = LittleEndian.i32(bytes, at);
            found |= (flags & ~validFlags) != 0;
            LittleEndian.put32(bytes, at, flags & validFlags);
        }
        new MpqCipher(MpqCipher.BLOCK_TABLE_KEY).encrypt(bytes, start, length);
        return found;
    }

    /** Only where every slot of that name is dead, since a dead one that wins a lookup hides the others. */
    private boolean deleteDeadSignature() {
        int start = (int) position(header, HASH_POSITION);
        int length = Math.min(count(HASH_COUNT), (bytes.length - start) / ROW_BYTES) * ROW_BYTES;
        byte[] slots = decrypted(HASH_POSITION, length, MpqCipher.HASH_TABLE_KEY);
        int blockRows = Math.min(count(BLOCK_COUNT), blocksInFile());
        byte[] blocks = decrypted(BLOCK_POSITION, blockRows * ROW_BYTES, MpqCipher.BLOCK_TABLE_KEY);
        boolean found = false;
        for (int at = 0; at < length; at += ROW_BYTES) {
            int index = LittleEndian.i32(slots, at + SLOT_BLOCK_INDEX);
            if (LittleEndian.i64(slots, at) == SIGNATURE_HASHES && index != NEVER_USED) {
                if ((index & COUNT_MASK) < blockRows && isLive(blocks, (index & COUNT_MASK) * ROW_BYTES)) {
                    return false;
                }
                LittleEndian.put32(slots, at + SLOT_BLOCK_INDEX, DELETED);
                found = true;
            }
        }
        new MpqCipher(MpqCipher.HASH_TABLE_KEY).encrypt(slots, 0, length);
        System.arraycopy(slots, 0, bytes, start, length);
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
        return (int) (bytes.length - position(header, BLOCK_POSITION)) / ROW_BYTES;
    }
}

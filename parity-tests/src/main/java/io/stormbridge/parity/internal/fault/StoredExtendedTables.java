package io.stormbridge.parity.internal.fault;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u32;

import io.stormbridge.mpq.internal.codec.SectorCompression;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.zip.DataFormatException;

/** Reads the HET and BET tables directly from the file, as evidence that does not depend on either engine. */
final class StoredExtendedTables {
    private static final int CLEAR_BYTES = 12;
    private static final int PLAIN_SIZE = 8;
    private static final int TABLE_BYTES = 0;
    private static final int ENTRIES = 4;

    private static final int HET_SLOTS = 8;
    private static final int HET_HEADER_BYTES = 32;

    private static final int ROW_BITS = 12;
    private static final int FLAG_INDEX_START = 28;
    private static final int FLAG_INDEX_BITS = 48;
    private static final int HASH_STRIDE = 56;
    private static final int FLAG_COUNT = 72;
    private static final int BET_HEADER_BYTES = 76;

    private final byte[] het;
    private final byte[] bet;

    private StoredExtendedTables(byte[] het, byte[] bet) {
        this.het = het;
        this.bet = bet;
    }

    /** Returns the tables that lie between these places in the file, unless one of them cannot be unpacked. */
    static Optional<StoredExtendedTables> of(byte[] file, long hetStart, long hetEnd, long betStart, long betEnd) {
        byte[] het = body(file, hetStart, hetEnd, MpqCipher.HASH_TABLE_KEY);
        byte[] bet = body(file, betStart, betEnd, MpqCipher.BLOCK_TABLE_KEY);
        return het.length < HET_HEADER_BYTES || bet.length < BET_HEADER_BYTES
                ? Optional.empty()
                : Optional.of(new StoredExtendedTables(het, bet));
    }

    private static byte[] body(byte[] file, long start, long end, int key) {
        if (start <= 0 || start > file.length || end > file.length || end < start + CLEAR_BYTES) {
            return new byte[0];
        }
        int plainSize = (int) Math.min(u32(file, (int) start + PLAIN_SIZE), RepairedCopy.MAX_BYTES);
        byte[] stored = Arrays.copyOfRange(file, (int) start + CLEAR_BYTES, (int) end);
        new MpqCipher(key).decrypt(stored, 0, stored.length);
        if (plainSize <= stored.length) {
            return stored;
        }
        try {
            byte[] plain = new byte[plainSize];
            SectorCompression.V2.decompress(stored, 0, stored.length, plain, 0, plain.length);
            return plain;
        } catch (DataFormatException e) {
            return new byte[0];
        }
    }

    int rows() {
        return i32(bet, ENTRIES);
    }

    /**
     * Tells whether the BET table holds all its rows, but fewer than 12 bytes after them. StormLib counts the table's 12
     * clear bytes twice, and so takes such a table for too short. A table of one row has only 7 bytes there.
     */
    boolean betEndsSoonAfterRows() {
        long rowsEnd = rowsStart() + u32(bet, ENTRIES) * Math.min(u32(bet, ROW_BITS), Integer.MAX_VALUE) / Byte.SIZE;
        long spare = u32(bet, TABLE_BYTES) - rowsEnd;
        return spare >= 0 && spare < CLEAR_BYTES;
    }

    /** Tells whether an array ends after its table does, or a row chooses flags that the BET table lacks. */
    boolean pointOutsideThemselves() {
        int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(i32(het, ENTRIES));
        if (u32(het, HET_SLOTS) * (Byte.SIZE + indexBits) > (long) (het.length - HET_HEADER_BYTES) * Byte.SIZE) {
            return true;
        }
        long room = (bet.length - rowsStart()) * Byte.SIZE;
        long bitsPerRow = u32(bet, ROW_BITS) + u32(bet, HASH_STRIDE);
        return room < 0 || bitsPerRow == 0 || u32(bet, ENTRIES) > room / bitsPerRow || choosesMissingFlags();
    }

    private boolean choosesMissingFlags() {
        BitSet bits = BitSet.valueOf(bet);
        long width = Math.min(u32(bet, FLAG_INDEX_BITS), Integer.SIZE);
        for (int row = 0; row < rows(); row++) {
            long start = rowsStart() * Byte.SIZE + row * u32(bet, ROW_BITS) + u32(bet, FLAG_INDEX_START);
            if (start + width > (long) bet.length * Byte.SIZE) {
                return true;
            }
            long[] index = bits.get((int) start, (int) (start + width)).toLongArray();
            if (index.length > 0 && index[0] >= u32(bet, FLAG_COUNT)) {
                return true;
            }
        }
        return false;
    }

    private long rowsStart() {
        return BET_HEADER_BYTES + u32(bet, FLAG_COUNT) * Integer.BYTES;
    }
}

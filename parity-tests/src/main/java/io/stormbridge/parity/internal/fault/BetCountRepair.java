package io.stormbridge.parity.internal.fault;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.i64;
import static io.stormbridge.internal.LittleEndian.put32;
import static io.stormbridge.internal.LittleEndian.u16;
import static io.stormbridge.parity.internal.fault.StoredTables.BET_POSITION;
import static io.stormbridge.parity.internal.fault.StoredTables.VERSION;

import io.stormbridge.mpq.internal.codec.SectorCompression;
import io.stormbridge.mpq.internal.crypto.Md5Sums;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import io.stormbridge.parity.KnownFault;
import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * Repairs an archive that triggers {@link KnownFault#BET_ONLY}, by writing the BET table's number of blocks into the
 * header. A mistake here cannot hide a real difference, because StormLib 9.22 aborts on a wrong number.
 */
final class BetCountRepair {
    private static final int ARCHIVE_SIZE = 0x2C;
    private static final int BET_STORED = 0x64;
    private static final int HEADER_MD5 = 0xC0;
    private static final int CLEAR_BYTES = 12;
    private static final int PLAIN_SIZE = 8;
    private static final int ENTRIES = 4;

    private BetCountRepair() {}

    /** Gives a header with no classic tables its BET table's count of blocks, and returns whether it was one. */
    static boolean writeInto(byte[] file, int at) {
        byte[] header = Arrays.copyOfRange(file, at, at + HEADER_MD5 + Md5Sums.BYTES);
        boolean format4 = u16(header, VERSION) == 3;
        long start = at + i64(header, BET_POSITION);
        long end = format4 ? start + i64(header, BET_STORED) : at + i64(header, ARCHIVE_SIZE);
        if (i64(header, StoredTables.HASH_COUNT) != 0
                || start <= at
                || start > file.length
                || end > file.length
                || end < start + CLEAR_BYTES + ENTRIES + Integer.BYTES
                || (format4 && at + header.length > file.length)) {
            return false;
        }
        int plainSize = i32(file, (int) start + PLAIN_SIZE);
        byte[] body = Arrays.copyOfRange(file, (int) start + CLEAR_BYTES, (int) end);
        new MpqCipher(MpqCipher.BLOCK_TABLE_KEY).decrypt(body, 0, body.length);
        byte[] plain = plainSize > body.length ? new byte[Math.min(plainSize, RepairedCopy.MAX_BYTES)] : body;
        try {
            if (plainSize > body.length) {
                SectorCompression.V2.decompress(body, 0, body.length, plain, 0, plain.length);
            }
        } catch (DataFormatException e) {
            return false;
        }
        put32(file, at + StoredTables.BLOCK_COUNT, i32(plain, ENTRIES));
        if (format4) {
            byte[] sum = Md5Sums.of(Arrays.copyOfRange(file, at, at + HEADER_MD5), HEADER_MD5);
            System.arraycopy(sum, 0, file, at + HEADER_MD5, Md5Sums.BYTES);
        }
        return true;
    }
}

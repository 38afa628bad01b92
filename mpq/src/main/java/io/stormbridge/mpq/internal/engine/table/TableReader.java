package io.stormbridge.mpq.internal.engine.table;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u32;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.internal.codec.SectorCompression;
import io.stormbridge.mpq.internal.crypto.Md5Sums;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import io.stormbridge.mpq.internal.engine.table.ArchiveHeader.Table;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Loads the bytes of an archive's tables. It decrypts and decompresses a table, checks the MD5 where one is given, and
 * enforces the limit on the number of rows.
 */
public final class TableReader {
    public static final int EXTENDED_HEADER_BYTES = 12;
    private static final int EXTENDED_PLAIN_SIZE = 8;
    public static final int MAX_EXTENDED_STORED_BYTES = 1 << 20;
    private static final int MAX_EXTENDED_ROW_BYTES = 64;

    private final ArchiveSource source;
    private final ArchiveHeader header;
    private final int maxRows;

    TableReader(ArchiveSource source, ArchiveHeader header, int maxRows) {
        this.source = source;
        this.header = header;
        this.maxRows = maxRows;
    }

    /** Tells whether the file ends inside a hash or block table. */
    boolean isCut(Table table) {
        return !source.holds(header.locate(table.offset()), storedSize(table));
    }

    private static long storedSize(Table table) {
        return Math.min(table.storedSize() & 0xFFFF_FFFFL, table.plainSize());
    }

    /** Tells whether a hash or block table is stored compressed. */
    static boolean isPacked(Table table) {
        return storedSize(table) < table.plainSize();
    }

    /**
     * Returns the leading rows of a hash or block table: those that the file holds, if only in part, and of an
     * uncompressed table no more than {@code wantedRows}. The cipher is left at the end of them.
     */
    byte[] rows(Table table, int wantedRows, MpqCipher cipher, byte @Nullable [] md5, String what) throws MpqException {
        long position = header.locate(table.offset());
        long present = Math.min(storedSize(table), source.size() - position);
        if (!isPacked(table)) {
            present = Math.min(roundUpToRow(present), (long) wantedRows * Table.ROW_BYTES);
        }
        requireRows(present / Table.ROW_BYTES, what);
        // Spazzler and NP_Protect let a table run past the end of the file.
        byte[] stored = source.allocate(present, what);
        source.read(position, stored, 0, (int) Math.min(present, source.size() - position), what);
        checkSum(md5, stored, what);
        cipher.decrypt(stored, 0, stored.length);
        if (!isPacked(table)) {
            return stored;
        }
        byte[] plain = unpacker(what).unpack(stored, table.plainSize(), (long) maxRows * Table.ROW_BYTES, "maxEntries");
        return plain.length % Table.ROW_BYTES == 0 ? plain : Arrays.copyOf(plain, (int) roundUpToRow(plain.length));
    }

    /** Returns the body of a HET or BET table. */
    byte[] extended(Table table, int magic, int key, String what) throws MpqException {
        if (table.storedSize() < EXTENDED_HEADER_BYTES || table.storedSize() >= MAX_EXTENDED_STORED_BYTES) {
            throw source.corrupt(what + " has an impossible size");
        }
        byte[] stored = source.read(header.locate(table.offset()), table.storedSize(), what);
        if (i32(stored, 0) != magic) {
            throw source.corrupt(what + " is damaged");
        }
        byte[] body = Arrays.copyOfRange(stored, EXTENDED_HEADER_BYTES, stored.length);
        long plainSize = u32(stored, EXTENDED_PLAIN_SIZE);
        new MpqCipher(key).decrypt(body, 0, body.length);
        long limit = (long) maxRows * MAX_EXTENDED_ROW_BYTES + MAX_EXTENDED_STORED_BYTES;
        return plainSize > body.length
                ? unpacker(what).unpack(body, plainSize, limit, "maxEntries")
                : Arrays.copyOf(body, (int) plainSize);
    }

    void requireRows(long rows, String what) throws MpqException {
        if (rows > maxRows) {
            throw source.failure(
                    Reason.LIMIT_EXCEEDED,
                    what + " has " + rows + " rows, over the limit of " + maxRows + " (maxEntries)");
        }
    }

    int maxRows() {
        return maxRows;
    }

    MpqException damaged(String what) {
        return source.corrupt(what + " is damaged");
    }

    private void checkSum(byte @Nullable [] md5, byte[] stored, String what) throws MpqException {
        if (md5 != null && Md5Sums.contradicts(md5, stored)) {
            throw source.corrupt(what + " does not match its MD5");
        }
    }

    private SectorUnpacker unpacker(String what) {
        return new SectorUnpacker(source, SectorCompression.V2, what);
    }

    private static long roundUpToRow(long bytes) {
        return (bytes + Table.ROW_BYTES - 1) & -Table.ROW_BYTES;
    }
}

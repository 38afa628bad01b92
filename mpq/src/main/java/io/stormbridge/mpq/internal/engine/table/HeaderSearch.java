package io.stormbridge.mpq.internal.engine.table;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u32;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import java.util.Arrays;
import java.util.List;

/**
 * Finds an archive's header, which need not be at the start of the file. It looks at every multiple of 512 bytes,
 * follows a user-data header to the place that it points to, and skips the false headers that map protectors plant.
 */
public final class HeaderSearch {
    private static final int USER_DATA_MAGIC = 0x1B51_504D;
    private static final int USER_DATA_RESERVED = 4;
    private static final int USER_DATA_DISTANCE = 8;
    private static final int USER_DATA_USED = 12;
    private static final int STEP = 512;
    private static final int MAX_WINDOW_BYTES = 64 << 10;
    private static final long MAX_SEARCH_BYTES = 128 << 20;

    private final ArchiveSource source;
    private final FormatDialect dialect;
    private byte[] window = {};
    private long windowStart;

    private HeaderSearch(ArchiveSource source, FormatDialect dialect) {
        this.source = source;
        this.dialect = dialect;
    }

    public static ArchiveHeader find(ArchiveSource source, FormatDialect dialect, MpqKind kind) throws MpqException {
        if (source.size() < ArchiveHeader.V1_BYTES) {
            String cause = source.size() == 0 ? "the file is empty" : "the file is too short";
            throw source.failure(Reason.NOT_AN_ARCHIVE, "not an MPQ archive: " + cause);
        }
        HeaderSearch search = new HeaderSearch(source, dialect);
        return search.checked(search.scan(), kind);
    }

    private ArchiveHeader scan() throws MpqException {
        boolean userData = false;
        boolean sawDecoy = false;
        boolean sawGarbled = false;
        long end = Math.min(source.size(), MAX_SEARCH_BYTES);
        for (long position = 0; position < end; ) {
            int at = load(position);
            if (!userData && isUserData(at, position)) {
                userData = true;
                position += u32(window, at + USER_DATA_DISTANCE);
                continue;
            }
            // Spazzler plants headers that claim under 32 bytes, which the games pass over.
            if (i32(window, at) == ArchiveHeader.MAGIC
                    && u32(window, at + HeaderParser.HEADER_SIZE) >= ArchiveHeader.V1_BYTES) {
                byte[] bytes = Arrays.copyOfRange(window, at, at + ArchiveHeader.V4_BYTES);
                HeaderParser parser = new HeaderParser(source, dialect, bytes, position, userData);
                ArchiveHeader header = parser.parse();
                if (header != null) {
                    return header;
                }
                sawDecoy = true;
                sawGarbled |= parser.isGarbled();
            }
            position += STEP;
        }
        throw source.failure(
                sawGarbled ? Reason.CORRUPT : Reason.NOT_AN_ARCHIVE,
                sawDecoy
                        ? "no usable MPQ header: the file is cut short or damaged"
                        : "not an MPQ archive: no header was found");
    }

    /** Brings a header's worth of bytes into the window, which grows as the search goes on, and returns their index. */
    private int load(long position) throws MpqException {
        if (position + ArchiveHeader.V4_BYTES > windowStart + window.length) {
            window = source.readPadded(position, Math.min(MAX_WINDOW_BYTES, Math.max(2 * STEP, 4 * window.length)));
            windowStart = position;
        }
        return (int) (position - windowStart);
    }

    /** Warcraft III knows nothing of user data, so its map protectors plant some as a decoy. */
    private boolean isUserData(int at, long position) {
        if (dialect == FormatDialect.WARCRAFT3 || i32(window, at) != USER_DATA_MAGIC) {
            return false;
        }
        long reserved = u32(window, at + USER_DATA_RESERVED);
        long distance = u32(window, at + USER_DATA_DISTANCE);
        return u32(window, at + USER_DATA_USED) <= reserved
                && reserved <= distance
                && position + distance + ArchiveHeader.V1_BYTES < source.size();
    }

    private ArchiveHeader checked(ArchiveHeader header, MpqKind kind) throws MpqException {
        // StormLib refuses 512-byte sectors, but the smallest StarCraft maps have them and play.
        if (header.sectorShift() == 0 && kind != MpqKind.STARCRAFT_MAP) {
            throw source.failure(Reason.NOT_AN_ARCHIVE, "no usable MPQ header: the sector shift is 0");
        }
        if (header.sectorSize() == 0) {
            throw source.corrupt("the sector size is out of range");
        }
        for (ArchiveHeader.Table table :
                List.of(header.hash(), header.block(), header.hiBlock(), header.het(), header.bet())) {
            if (table.offset() != 0 && !source.holds(header.locate(table.offset()), 0)) {
                throw source.failure(
                        Reason.NOT_AN_ARCHIVE, "a table starts past the end: the file is cut short or damaged");
            }
        }
        return header;
    }
}

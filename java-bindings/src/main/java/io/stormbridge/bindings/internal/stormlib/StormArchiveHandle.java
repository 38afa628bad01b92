package io.stormbridge.bindings.internal.stormlib;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.internal.name.PlaceholderName;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Owns StormLib's handle to an open archive, and the handles to its open entries. Using a closed handle could crash the
 * process, so after {@link #close} this class throws when asked for one. The caller must hold {@link StormLock}.
 */
final class StormArchiveHandle {
    private static final int OPEN_READ_ONLY = 0x100;
    private static final int OPEN_FORCE_V1 = 0x8_0000;
    private static final int STATE_MALFORMED = 0x4;
    private static final int VERSION_FIELD = 0x0C;
    private static final int V1_HEADER_BYTES = 32;
    private static final int V2_HEADER_BYTES = 44;
    private static final int V4_HEADER_BYTES = 208;
    private static final int HET_DATA_BYTES = 8;
    private static final int HET_TABLE_BYTES = 12;
    private static final int HET_SLOTS = 20;
    private static final int HET_INDEX_BYTES = 40;
    private static final int HET_FIXED_BYTES = 32;

    final StormLib storm;
    final String label;
    private final long pointer;
    private final Set<StormFileHandle> files = new HashSet<>();
    private final List<StormPath> temporaries = new ArrayList<>();
    private volatile boolean closed;

    StormArchiveHandle(StormLib storm, String label, long pointer) {
        this.storm = storm;
        this.label = label;
        this.pointer = pointer;
    }

    static StormArchiveHandle open(StormLib storm, StormPath path, MpqKind kind, String label) throws MpqException {
        // Old builds ignore the extension, and would believe the junk version that protectors write into maps.
        boolean forceV1 = storm.isOld() && (kind == MpqKind.STARCRAFT_MAP || kind == MpqKind.WARCRAFT3_MAP);
        return open(storm, path, OPEN_READ_ONLY | (forceV1 ? OPEN_FORCE_V1 : 0), label);
    }

    /** Forcing format 1 would make the archive read-only, and one that needs it cannot be edited anyway. */
    static StormArchiveHandle openForWriting(StormLib storm, StormPath path, String label) throws MpqException {
        return open(storm, path, 0, label);
    }

    private static StormArchiveHandle open(StormLib storm, StormPath path, int flags, String label)
            throws MpqException {
        storm.call(StormFunction.SET_LOCALE, MpqEntry.NEUTRAL_LOCALE);
        if (!storm.succeeds(StormFunction.OPEN_ARCHIVE, storm.path(path.file()), 0, flags, storm.resultSlot())) {
            throw StormError.opening(label, storm.lastError());
        }
        return new StormArchiveHandle(storm, label, storm.resultHandle());
    }

    long pointer() {
        ensureOpen();
        return pointer;
    }

    /** Needs no lock. */
    void ensureOpen() {
        if (closed) {
            throw new IllegalStateException(SafeMessages.line(label, "the archive is closed"));
        }
    }

    MpqInfo info() {
        boolean malformed = (number(StormInfoClass.ARCHIVE_FLAGS) & STATE_MALFORMED) != 0;
        int headerSize = (int) number(StormInfoClass.HEADER_SIZE);
        return new MpqInfo(
                formatVersion(headerSize, malformed),
                number(StormInfoClass.HEADER_OFFSET),
                headerSize,
                number(StormInfoClass.ARCHIVE_SIZE),
                (int) number(StormInfoClass.SECTOR_SIZE),
                (int) number(StormInfoClass.FILE_COUNT),
                (int) number(StormInfoClass.MAX_FILE_COUNT),
                storm.query(pointer(), StormInfoClass.USER_DATA_HEADER),
                number(StormInfoClass.HET_OFFSET) != 0 && number(StormInfoClass.BET_OFFSET) != 0 && usesHetTable(),
                malformed);
    }

    /** StormLib hands out the header of any HET table that it can load, but uses the table only if its sizes add up. */
    private boolean usesHetTable() {
        if (!storm.query(pointer(), StormInfoClass.HET_HEADER)) {
            return false;
        }
        ByteBuffer het = storm.buffer().bytes();
        int tableBytes = het.getInt(HET_TABLE_BYTES);
        return Integer.compareUnsigned(tableBytes, het.getInt(HET_DATA_BYTES)) <= 0
                && tableBytes == HET_FIXED_BYTES + het.getInt(HET_SLOTS) + het.getInt(HET_INDEX_BYTES);
    }

    /** StormLib tells the stored version and the corrected header size, but not the version that it went by. */
    private int formatVersion(int headerSize, boolean malformed) {
        if (headerSize == V1_HEADER_BYTES && malformed) {
            return 1;
        }
        int stored = storm.query(pointer(), StormInfoClass.HEADER)
                ? storm.buffer()
                                .bytes()
                                .duplicate()
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .getChar(VERSION_FIELD)
                        + 1
                : 3;
        return switch (headerSize) {
            case V1_HEADER_BYTES -> stored == 3 ? 3 : 1;
            case V2_HEADER_BYTES -> stored == 3 ? 3 : 2;
            case V4_HEADER_BYTES -> 4;
            default -> Math.min(stored, 4);
        };
    }

    long number(StormInfoClass what) {
        return storm.number(pointer(), what).orElse(0);
    }

    /** Opens the file that StormLib finds for this name and locale, if there is one. */
    @Nullable
    StormFileHandle find(String name, int locale) throws MpqException {
        long archive = pointer();
        byte[] stored = MpqNames.encode(name);
        if (stored.length == 0 || stored.length >= StormStructs.MAX_PATH || name.indexOf(0) >= 0) {
            return null;
        }
        storm.call(StormFunction.SET_LOCALE, locale);
        if (storm.succeeds(StormFunction.OPEN_FILE, archive, storm.string(stored), 0, storm.resultSlot())) {
            StormFileHandle file = new StormFileHandle(this, name, storm.resultHandle());
            files.add(file);
            return file;
        }
        int error = storm.lastError();
        if (error == StormError.NOT_FOUND || error == StormError.DELETED) {
            return null;
        }
        throw StormError.failure(label, name, error);
    }

    /** Opens one block: by its name, which gives the key, or by its number where the name leads elsewhere. */
    @Nullable
    StormFileHandle findBlock(int blockIndex, @Nullable String name, int locale) throws MpqException {
        StormFileHandle file = name == null ? null : findQuietly(name, locale);
        if (file != null) {
            if (file.number(StormInfoClass.BLOCK_INDEX) == blockIndex) {
                return file;
            }
            file.close();
        }
        return find(PlaceholderName.of(blockIndex), MpqEntry.NEUTRAL_LOCALE);
    }

    /** As {@link #find}, but an entry that does not open counts as none. */
    @Nullable
    StormFileHandle findQuietly(String name, int locale) {
        try {
            return find(name, locale);
        } catch (MpqException perhapsOfADecoyWithTheSameName) {
            return null;
        }
    }

    boolean owns(StormFileHandle file) {
        return files.contains(file);
    }

    /** Forgets a file, and tells whether it was still open. */
    boolean release(StormFileHandle file) {
        return files.remove(file);
    }

    MpqException failure(Reason reason, String detail) {
        return new MpqException(reason, label, detail);
    }

    /** Windows deletes no file that StormLib has open, so a temporary one has to wait for the end of this handle. */
    void closeWith(StormPath path) {
        temporaries.add(path);
    }

    void close() {
        if (!closed) {
            closed = true;
            List.copyOf(files).forEach(StormFileHandle::close);
            storm.call(StormFunction.CLOSE_ARCHIVE, pointer);
            temporaries.forEach(StormPath::close);
        }
    }
}

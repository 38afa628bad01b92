package io.stormbridge.bindings.internal.stormlib;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.internal.io.Messages;
import io.stormbridge.mpq.internal.io.Placeholder;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Owns StormLib's handle of an archive, and those of its open files. A closed handle is a dangling pointer, so none
 * is given out after {@link #close}. For use under {@link StormLock}.
 */
final class ArchiveHandle {
    private static final int OPEN_READ_ONLY = 0x100;
    private static final int OPEN_FORCE_V1 = 0x8_0000;
    private static final int STATE_MALFORMED = 0x4;
    private static final int VERSION_FIELD = 0x0C;
    private static final int V1_HEADER_BYTES = 32;
    private static final int V2_HEADER_BYTES = 44;
    private static final int V4_HEADER_BYTES = 208;

    final StormLib storm;
    final String label;
    private final long pointer;
    private final Set<FileHandle> files = new HashSet<>();
    private final List<StormPath> temporaries = new ArrayList<>();
    private volatile boolean closed;

    ArchiveHandle(StormLib storm, String label, long pointer) {
        this.storm = storm;
        this.label = label;
        this.pointer = pointer;
    }

    static ArchiveHandle open(StormLib storm, StormPath path, MpqKind kind, String label) throws MpqException {
        // Old builds ignore the extension, and would believe the junk version that protectors write into maps.
        boolean forceV1 = storm.isOld() && (kind == MpqKind.STARCRAFT_MAP || kind == MpqKind.WARCRAFT3_MAP);
        return open(storm, path, OPEN_READ_ONLY | (forceV1 ? OPEN_FORCE_V1 : 0), label);
    }

    /** Forcing format 1 would make the archive read-only, and one that needs it cannot be edited anyway. */
    static ArchiveHandle openForWriting(StormLib storm, StormPath path, String label) throws MpqException {
        return open(storm, path, 0, label);
    }

    private static ArchiveHandle open(StormLib storm, StormPath path, int flags, String label) throws MpqException {
        storm.call(StormFunction.SET_LOCALE, MpqEntry.NEUTRAL_LOCALE);
        if (!storm.succeeds(StormFunction.OPEN_ARCHIVE, storm.path(path.file()), 0, flags, storm.resultSlot())) {
            throw StormError.opening(label, storm.lastError());
        }
        return new ArchiveHandle(storm, label, storm.resultHandle());
    }

    long pointer() {
        ensureOpen();
        return pointer;
    }

    /** Needs no lock. */
    void ensureOpen() {
        if (closed) {
            throw new IllegalStateException(Messages.line(label, "the archive is closed"));
        }
    }

    MpqInfo info() {
        boolean malformed = (number(InfoClass.ARCHIVE_FLAGS) & STATE_MALFORMED) != 0;
        int headerSize = (int) number(InfoClass.HEADER_SIZE);
        return new MpqInfo(
                formatVersion(headerSize, malformed),
                number(InfoClass.HEADER_OFFSET),
                headerSize,
                number(InfoClass.ARCHIVE_SIZE),
                (int) number(InfoClass.SECTOR_SIZE),
                (int) number(InfoClass.FILE_COUNT),
                (int) number(InfoClass.MAX_FILE_COUNT),
                storm.query(pointer(), InfoClass.USER_DATA_HEADER),
                number(InfoClass.HET_OFFSET) != 0
                        && number(InfoClass.BET_OFFSET) != 0
                        && storm.query(pointer(), InfoClass.HET_HEADER),
                malformed);
    }

    /** StormLib tells the stored version and the corrected header size, but not the version that it went by. */
    private int formatVersion(int headerSize, boolean malformed) {
        if (headerSize == V1_HEADER_BYTES && malformed) {
            return 1;
        }
        int stored = storm.query(pointer(), InfoClass.HEADER)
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

    long number(InfoClass what) {
        return storm.number(pointer(), what).orElse(0);
    }

    /** Opens the file that StormLib finds for this name and locale, if there is one. */
    @Nullable
    FileHandle find(String name, int locale) throws MpqException {
        long archive = pointer();
        byte[] stored = MpqNames.encode(name);
        if (stored.length == 0 || stored.length >= StormStructs.MAX_PATH || name.indexOf(0) >= 0) {
            return null;
        }
        storm.call(StormFunction.SET_LOCALE, locale);
        if (storm.succeeds(StormFunction.OPEN_FILE, archive, storm.string(stored), 0, storm.resultSlot())) {
            FileHandle file = new FileHandle(this, name, storm.resultHandle());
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
    FileHandle findBlock(int blockIndex, @Nullable String name, int locale) throws MpqException {
        FileHandle file = name == null ? null : findQuietly(name, locale);
        if (file != null) {
            if (file.number(InfoClass.BLOCK_INDEX) == blockIndex) {
                return file;
            }
            file.close();
        }
        return find(Placeholder.of(blockIndex), MpqEntry.NEUTRAL_LOCALE);
    }

    /** As {@link #find}, but an entry that does not open counts as none. */
    @Nullable
    FileHandle findQuietly(String name, int locale) {
        try {
            return find(name, locale);
        } catch (MpqException perhapsOfADecoyWithTheSameName) {
            return null;
        }
    }

    boolean owns(FileHandle file) {
        return files.contains(file);
    }

    /** Forgets a file, and tells whether it was still open. */
    boolean release(FileHandle file) {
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
            List.copyOf(files).forEach(FileHandle::close);
            storm.call(StormFunction.CLOSE_ARCHIVE, pointer);
            temporaries.forEach(StormPath::close);
        }
    }
}

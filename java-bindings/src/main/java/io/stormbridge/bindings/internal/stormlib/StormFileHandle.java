package io.stormbridge.bindings.internal.stormlib;

import io.stormbridge.bindings.internal.link.NativeMemory;
import io.stormbridge.internal.Cancellation;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.internal.crypto.NameHash;
import io.stormbridge.mpq.internal.name.PlaceholderName;
import io.stormbridge.mpq.internal.spi.WindowsFileTimes;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/**
 * Owns StormLib's handle to one open entry, and reads the entry's properties and content through it. It refuses certain
 * damaged entries on which StormLib would overrun a buffer or return wrong bytes. The caller must hold
 * {@link StormLock}.
 */
final class StormFileHandle implements AutoCloseable {
    private static final int NO_HASH_INDEX = -1;
    private static final int PATCH_PIECE_BYTES = 64 << 10;

    final String name;
    private final StormArchiveHandle archive;
    private final StormLib storm;
    private final long pointer;

    StormFileHandle(StormArchiveHandle archive, String name, long pointer) {
        this.archive = archive;
        this.storm = archive.storm;
        this.name = name;
        this.pointer = pointer;
    }

    private long pointer() {
        archive.ensureOpen();
        if (!archive.owns(this)) {
            throw new IllegalStateException(SafeMessages.line(archive.label, name + " is closed"));
        }
        return pointer;
    }

    long number(StormInfoClass what) {
        return storm.number(pointer(), what).orElse(0);
    }

    MpqEntry entry() {
        int blockIndex = (int) number(StormInfoClass.BLOCK_INDEX);
        boolean named = !PlaceholderName.matches(name, blockIndex);
        // For a name that only the HET table knows, StormLib gives the slot of block 0.
        boolean ownSlot = !named
                || (number(StormInfoClass.NAME_HASH1) | number(StormInfoClass.NAME_HASH2) << Integer.SIZE)
                        == NameHash.check(MpqNames.encode(name));
        int hashIndex = ownSlot
                ? (int) storm.number(pointer(), StormInfoClass.HASH_INDEX).orElse(NO_HASH_INDEX)
                : NO_HASH_INDEX;
        return new MpqEntry(
                named ? name : PlaceholderName.of(blockIndex),
                named,
                hashIndex == NO_HASH_INDEX ? MpqEntry.NEUTRAL_LOCALE : (int) number(StormInfoClass.LOCALE),
                hashIndex,
                blockIndex,
                number(StormInfoClass.OFFSET),
                number(StormInfoClass.SIZE),
                number(StormInfoClass.STORED_SIZE),
                (int) number(StormInfoClass.FLAGS),
                WindowsFileTimes.instant(number(StormInfoClass.TIME)));
    }

    /** Reads exactly the next {@code length} bytes, at most {@link StormLib#BUFFER_BYTES}. */
    void read(byte[] into, int offset, int length) throws MpqException {
        Cancellation.check();
        requireSoundUnit();
        long file = pointer();
        NativeMemory buffer = storm.buffer();
        if (storm.isOld()) {
            // Old builds leave the rest of a short sector unwritten, which would show another archive's content.
            Arrays.fill(into, offset, offset + length, (byte) 0);
            buffer.put(into, offset, length);
        }
        if (!storm.succeeds(StormFunction.READ_FILE, file, buffer.address(), length, storm.resultSlot(), 0)) {
            throw readFailure(storm.lastError());
        }
        if (storm.resultCount() != length) {
            throw readFailure(StormError.END_OF_FILE);
        }
        buffer.bytes().get(0, into, offset, length);
    }

    /** A patch has the size of the patched file, so StormLib comes to the end of its data early. */
    private MpqException readFailure(int error) {
        if (error == StormError.END_OF_FILE && MpqFlag.PATCH.isIn((int) number(StormInfoClass.FLAGS))) {
            return archive.failure(
                    Reason.CORRUPT, name + " is a patch, and cannot be read without the archive that it patches");
        }
        return StormError.failure(archive.label, name, error);
    }

    /** Reads the data of a patch entry, whose length StormLib tells only by coming to its end. */
    byte[] readPatch(int limit) throws MpqException {
        requireSafePatch();
        requireSoundUnit();
        NativeMemory buffer = storm.buffer();
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        byte[] piece = new byte[PATCH_PIECE_BYTES];
        for (int count = piece.length; count == piece.length; ) {
            Arrays.fill(piece, (byte) 0);
            long address = buffer.put(piece, 0, piece.length);
            if (!storm.succeeds(StormFunction.READ_FILE, pointer(), address, piece.length, storm.resultSlot(), 0)
                    && storm.lastError() != StormError.END_OF_FILE) {
                throw StormError.failure(archive.label, name, storm.lastError());
            }
            count = storm.resultCount();
            if (count > limit - data.size()) {
                throw archive.failure(
                        Reason.LIMIT_EXCEEDED,
                        "the patch of " + name + " is over the limit of " + limit + " (maxEntryBytes)");
            }
            buffer.bytes().get(0, piece, 0, count);
            data.write(piece, 0, count);
        }
        return data.toByteArray();
    }

    /**
     * Refuses a single-unit entry whose stored size is impossible or whose key is unknown. StormLib would decrypt as
     * many bytes as the entry claims, even past its buffer. Without a key it would use the key 0, and return the
     * garbage as content.
     */
    void requireSoundUnit() throws MpqException {
        int flags = (int) number(StormInfoClass.FLAGS);
        long size = MpqFlag.SINGLE_UNIT.isIn(flags) ? number(StormInfoClass.SIZE) : 0;
        if (size == 0) {
            return;
        }
        long stored = number(StormInfoClass.STORED_SIZE);
        boolean encrypted = MpqFlag.ENCRYPTED.isIn(flags);
        boolean impossible = isPacked(flags) ? stored == 0 || stored > size : encrypted && stored != size;
        if (impossible && !MpqFlag.PATCH.isIn(flags)) {
            throw archive.failure(Reason.CORRUPT, name + " has an impossible stored size");
        }
        if (encrypted && number(StormInfoClass.KEY) == 0) {
            throw StormError.failure(archive.label, name, StormError.UNKNOWN_KEY);
        }
    }

    private static boolean isPacked(int flags) {
        return MpqFlag.COMPRESSED.isIn(flags) || MpqFlag.IMPLODED.isIn(flags);
    }

    /** Old builds write past the end of their buffer on a patch that is one uncompressed unit. */
    void requireSafePatch() throws MpqException {
        int flags = (int) number(StormInfoClass.FLAGS);
        if (storm.isOld() && MpqFlag.PATCH.isIn(flags) && MpqFlag.SINGLE_UNIT.isIn(flags) && !isPacked(flags)) {
            throw archive.failure(
                    Reason.UNSUPPORTED, name + " is a kind of patch that crashes this StormLib; use the java engine");
        }
    }

    @Override
    public void close() {
        if (archive.release(this)) {
            storm.call(StormFunction.CLOSE_FILE, pointer);
        }
    }
}

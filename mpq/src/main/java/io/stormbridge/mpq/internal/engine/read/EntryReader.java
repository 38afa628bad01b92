package io.stormbridge.mpq.internal.engine.read;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.internal.codec.SectorCompression;
import io.stormbridge.mpq.internal.crypto.KeyRecovery;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import io.stormbridge.mpq.internal.engine.table.ArchiveHeader;
import io.stormbridge.mpq.internal.engine.table.BlockRow;
import io.stormbridge.mpq.internal.spi.CallerBuffer;
import java.util.Set;

/**
 * Reads an entry's content, whole or as a stream, and enforces the memory limit. When an entry claims more bytes than
 * its stored data makes likely, the result grows only as data really arrives. Many threads may share an instance.
 */
public final class EntryReader {
    /** StarCraft's beta gave two codec bits another meaning, and only their sizes tell its archives from others. */
    private static final Set<Long> STARCRAFT_BETA_SIZES = Set.of(0x2_8FB3L, 0x351_853DL, 0xAEC_8960L);

    private static final int GROWTH = 4;

    private final ArchiveSource source;
    private final ArchiveHeader header;
    private final SectorCompression compression;
    private final int memoryLimit;

    EntryReader(ArchiveSource source, ArchiveHeader header, int memoryLimit) {
        this.source = source;
        this.header = header;
        this.memoryLimit = memoryLimit;
        if (header.version() > 1) {
            compression = SectorCompression.V2;
        } else {
            boolean beta = STARCRAFT_BETA_SIZES.contains(header.archiveSize());
            compression = beta ? SectorCompression.STARCRAFT_BETA : SectorCompression.V1;
        }
    }

    /** Returns a block's whole content. Unless the name is the real one, the key must be detected. */
    byte[] read(BlockRow block, String name, boolean named) throws MpqException {
        requireWithinLimit(block, name);
        EntrySectorReader entry = open(block, name, named);
        if (entry.size() != block.size() || !entry.isCredible()) {
            return readGrowing(new EntryStream(source, entry, block.size(), memoryLimit), block.size(), name);
        }
        byte[] content = source.allocate(entry.size(), name);
        entry.read(0, entry.sectors(), content);
        return content;
    }

    /** Reads a block's whole content into the start of the caller's buffer, and returns its length. */
    int read(BlockRow block, String name, boolean named, byte[] buffer) throws MpqException {
        requireWithinLimit(block, name);
        EntrySectorReader entry = open(block, name, named);
        int size = CallerBuffer.requireRoom(source.label(), name, block.size(), buffer);
        if (entry.size() == size) {
            entry.read(0, entry.sectors(), buffer);
            return size;
        }
        EntryStream stream = new EntryStream(source, entry, size, memoryLimit);
        int filled = 0;
        while (filled < size) {
            filled += stream.read(buffer, filled, size - filled);
        }
        return size;
    }

    private void requireWithinLimit(BlockRow block, String name) throws MpqException {
        if (block.size() > memoryLimit && !block.isLargerThan(source)) {
            throw source.failure(
                    Reason.LIMIT_EXCEEDED,
                    name + " claims " + block.size() + " bytes, over the limit of " + memoryLimit + " (maxEntryBytes)");
        }
    }

    EntryStream stream(BlockRow block, String name, boolean named) throws MpqException {
        return new EntryStream(source, open(block, name, named), block.size(), memoryLimit);
    }

    /** Returns the data of a patch entry, whose block has the size of the patched file. */
    byte[] readPatch(BlockRow block, String name, boolean named) throws MpqException {
        EntrySectorReader entry = locate(block, name, named);
        if (entry.size() > memoryLimit) {
            throw source.failure(
                    Reason.LIMIT_EXCEEDED,
                    "the patch of " + name + " is over the limit of " + memoryLimit + " (maxEntryBytes)");
        }
        return readGrowing(new EntryStream(source, entry, entry.size(), memoryLimit), entry.size(), name);
    }

    /** Tells whether the file is long enough for what a read of this block starts with: a sector table, or all of it. */
    boolean isInFile(BlockRow block) {
        long length = block.isPacked() ? block.storedSize() : block.size();
        if (block.isPacked() && !block.has(MpqFlag.SINGLE_UNIT)) {
            length = SectorTable.length(block, (int) ((block.size() + header.sectorSize() - 1) / header.sectorSize()));
        }
        return source.holds(header.locate(block.offset()), length);
    }

    int memoryLimit() {
        return memoryLimit;
    }

    public EntrySectorReader locate(BlockRow block, String name, boolean named) throws MpqException {
        if (block.isLargerThan(source)) {
            throw source.corrupt(name + " claims more bytes than the file has");
        }
        int key = named && block.has(MpqFlag.ENCRYPTED)
                ? MpqCipher.entryKey(MpqNames.encode(name), block.flags(), block.offset(), block.size())
                : KeyRecovery.UNKNOWN;
        return new EntrySectorReader(source, header, compression, block, name, key);
    }

    private EntrySectorReader open(BlockRow block, String name, boolean named) throws MpqException {
        EntrySectorReader entry = locate(block, name, named);
        if (entry.size() < block.size()) {
            throw source.corrupt(name + " is a patch, and cannot be read without the archive that it patches");
        }
        return entry;
    }

    /** Lets the result grow with the bytes that really come. */
    private byte[] readGrowing(EntryStream stream, long size, String name) throws MpqException {
        byte[] content = {};
        for (int filled = 0; filled < size; filled += stream.read(content, filled, content.length - filled)) {
            if (filled == content.length) {
                long room = Math.max(EntrySectorReader.BATCH_BYTES, (long) filled * GROWTH);
                byte[] larger = source.allocate(Math.min(size, room), name);
                System.arraycopy(content, 0, larger, 0, filled);
                content = larger;
            }
        }
        return content;
    }
}

package io.stormbridge.mpq.internal.engine.write;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.internal.engine.read.JavaArchive;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import io.stormbridge.mpq.internal.engine.storage.ArchiveStorage;
import io.stormbridge.mpq.internal.engine.table.ArchiveHeader;
import io.stormbridge.mpq.internal.engine.table.ArchiveTables;
import io.stormbridge.mpq.internal.engine.table.BlockRow;
import io.stormbridge.mpq.internal.engine.table.FormatDialect;
import io.stormbridge.mpq.internal.engine.table.HashTable;
import io.stormbridge.mpq.internal.engine.table.HeaderSearch;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Decides whether an archive can be edited by appending. Its header must be replaceable in one atomic write. The old
 * archive must also mean the same with more bytes after it, because a killed edit leaves the file in that state.
 */
final class AppendSafety {
    /** A disk writes this many aligned bytes completely or not at all. */
    private static final int DISK_SECTOR_BYTES = 512;

    private AppendSafety() {}

    static boolean allows(JavaArchive archive, WriteLayout frame, MpqKind kind) throws IOException {
        return !frame.diabloSave()
                && frame.position() % DISK_SECTOR_BYTES + frame.headerSize() <= DISK_SECTOR_BYTES
                && archive.signature().isEmpty()
                && blocksEndInFile(archive)
                && headerSurvivesGrowth(archive, kind);
    }

    /** An entry that lies beyond the end of the file would take appended bytes for its own. */
    private static boolean blocksEndInFile(JavaArchive archive) {
        ArchiveTables tables = archive.directory();
        HashTable slots = tables.hashTable();
        for (int row = 0; slots != null && row < slots.rows(); row++) {
            int index = slots.blockIndex(row);
            if (index < tables.declaredBlocks() && tables.block(index) == null) {
                return false;
            }
        }
        for (int index = 0; index < tables.blockLimit(); index++) {
            BlockRow block = tables.block(index);
            if (block != null) {
                long length = block.isPacked() ? block.storedSize() : block.size();
                if (!archive.source().holds(archive.header().locate(block.offset()), length)) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * A false header can become valid in a longer file. A table's length can also depend on the file's length, as that
     * of a compressed block table does in format 2.
     */
    private static boolean headerSurvivesGrowth(JavaArchive archive, MpqKind kind) throws IOException {
        ArchiveHeader now = archive.header();
        try {
            ArchiveSource grown = ArchiveSource.of(archive.source().label(), new EndlessFile(archive.source()));
            ArchiveHeader later = HeaderSearch.find(grown, FormatDialect.of(kind, grown), kind);
            return later.position() == now.position()
                    && isSame(now.hash(), later.hash())
                    && isSame(now.block(), later.block());
        } catch (MpqException e) {
            if (e.reason() == Reason.IO) {
                throw e;
            }
            return false;
        }
    }

    private static boolean isSame(ArchiveHeader.Table now, ArchiveHeader.Table later) {
        long plain = (long) now.rows() * ArchiveHeader.Table.ROW_BYTES;
        return now.rows() == later.rows() && Math.min(now.storedSize(), plain) == Math.min(later.storedSize(), plain);
    }

    /** The old file, followed by more zeros than any edit could append. */
    private record EndlessFile(ArchiveSource start) implements ArchiveStorage {
        @Override
        public long size() {
            return Long.MAX_VALUE / 2;
        }

        @Override
        public int read(ByteBuffer into, long position) throws MpqException {
            int length = into.remaining();
            into.put(start.readPadded(position, length));
            return length;
        }

        @Override
        public void close() {}
    }
}

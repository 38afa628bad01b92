package io.stormbridge.mpq.internal.engine.read;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.internal.engine.table.ArchiveTables.Match;
import io.stormbridge.mpq.internal.engine.table.BlockRow;
import io.stormbridge.mpq.internal.spi.EntryRules;
import java.util.Arrays;

/**
 * Reads whatever can be read of an entry that may be damaged. It goes on after a damaged sector, and keeps the bytes that
 * the sector gave before its decoder failed. The result can therefore be wrong, and is fit only for a search whose
 * findings are checked in another way.
 */
public final class EntrySalvage {
    /** A sector up to this size gets a buffer in advance. A larger sector must first prove its size by unpacking. */
    private static final int MAX_BUFFER_BYTES = 1 << 20;

    private static final int MAX_SECTOR_BYTES = 32 << 20;
    private static final int MAX_DAMAGED_SECTORS = 64;
    private static final int MAX_GUESSED_SECTORS = 256;

    /** Takes an entry's content a piece at a time. */
    public interface Receiver {
        /** Takes the first {@code count} bytes of the array, and tells whether it wants more. */
        boolean receive(byte[] bytes, int count);
    }

    private EntrySalvage() {}

    /** Reads an entry of this archive. It throws if the entry's sectors cannot even be located. */
    public static void read(JavaArchive archive, MpqEntry entry, Receiver receiver) throws MpqException {
        BlockRow block = archive.directory().block(entry.blockIndex());
        if (block != null) {
            readSectors(archive, archive.reader().locate(block, entry.name(), entry.named()), receiver);
        }
    }

    /**
     * Reads the neutral listfile, if there is one. Protectors give it a false size, which hides how long its sector table
     * is and can change its key. So each small number of sectors is tried too, with the key taken from the table.
     */
    public static void readListfile(JavaArchive archive, Receiver receiver) throws MpqException {
        Match match = archive.directory().find(MpqNames.encode(EntryRules.LISTFILE), MpqEntry.NEUTRAL_LOCALE);
        if (match == null || tryListfile(archive, match.block(), receiver)) {
            return;
        }
        BlockRow block = match.block();
        EntrySectorReader longest = null;
        for (int sectors = 1; sectors <= MAX_GUESSED_SECTORS && block.isPacked(); sectors++) {
            long size = sectors * archive.header().sectorSize();
            BlockRow resized = new BlockRow(block.offset(), block.storedSize(), size, block.flags());
            try {
                EntrySectorReader entry = archive.reader().locate(resized, EntryRules.LISTFILE, /* named= */ false);
                if (entry.position(0) >= entry.tablePosition() + entry.tableLength()) {
                    longest = entry;
                }
            } catch (MpqException e) {
                rethrowDiskFailure(e);
            }
        }
        if (longest != null) {
            readSectors(archive, longest, receiver);
        }
    }

    private static boolean tryListfile(JavaArchive archive, BlockRow block, Receiver receiver) throws MpqException {
        try {
            return readSectors(
                    archive, archive.reader().locate(block, EntryRules.LISTFILE, /* named= */ true), receiver);
        } catch (MpqException e) {
            rethrowDiskFailure(e);
            return false;
        }
    }

    /** Returns whether there were sectors, and all that were wanted were undamaged. */
    private static boolean readSectors(JavaArchive archive, EntrySectorReader entry, Receiver receiver)
            throws MpqException {
        int limit = Math.min(MAX_SECTOR_BYTES, archive.reader().memoryLimit());
        boolean large = entry.size(0, 1) > MAX_BUFFER_BYTES;
        byte[] buffer = new byte[large ? 0 : (int) entry.size(0, 1)];
        int damaged = 0;
        for (int sector = 0; sector < entry.sectors() && damaged < MAX_DAMAGED_SECTORS; sector++) {
            byte[] content = buffer;
            Arrays.fill(buffer, (byte) 0);
            try {
                if (large) {
                    content = entry.readLarge(sector, limit);
                } else {
                    entry.read(sector, sector + 1, buffer);
                }
            } catch (MpqException e) {
                rethrowDiskFailure(e);
                damaged++;
            }
            if (!receiver.receive(content, (int) Math.min(content.length, entry.size(sector, sector + 1)))) {
                break;
            }
        }
        return entry.sectors() > 0 && damaged == 0;
    }

    /** Damaged entries are usual in an archive that lacks names, so only a failure of the disk ends a search. */
    public static void rethrowDiskFailure(MpqException failure) throws MpqException {
        if (failure.reason() == Reason.IO) {
            throw failure;
        }
    }
}

package io.stormbridge.mpq.internal.patch;

import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.internal.spi.PatchSource;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Tells the files of an archive from its other entries, which are delete markers, patches that have no base, and
 * further slots that lead to a file that is already listed.
 */
public final class StoredFiles {
    private StoredFiles() {}

    /** Returns the first entry of each block in the order of the listing, without delete markers. */
    public static List<MpqEntry> of(MpqArchive archive) throws MpqException {
        List<MpqEntry> files = new ArrayList<>();
        BitSet blocks = new BitSet();
        for (MpqEntry entry : archive.entries()) {
            if (entry.isDeleteMarker()) {
                continue;
            }
            if (archive instanceof PatchChain && entry.named()) {
                // A chain lists each name once, and its archives all number their blocks from 0.
                files.add(entry);
            } else if (!blocks.get(entry.blockIndex())) {
                // Protectors point thousands of slots at one block.
                blocks.set(entry.blockIndex());
                files.add(entry);
            }
        }
        return files;
    }

    /** Tells whether an entry holds only the changes to a file of another archive, which is not open with it. */
    public static boolean isBarePatch(MpqArchive archive, MpqEntry entry) {
        return entry.has(MpqFlag.PATCH) && entry.size() > 0 && !(archive instanceof PatchChain);
    }

    /** Returns the data of an entry for which {@link #isBarePatch} is true. */
    public static byte[] readBarePatch(MpqArchive archive, MpqEntry entry) throws MpqException {
        return ((PatchSource) archive).readPatch(entry);
    }

    /** Refuses a patch that has no base. Reading it would fail, or give the start of the patch's own data. */
    public static void refuseBarePatch(MpqArchive archive, MpqEntry entry) throws MpqException {
        if (isBarePatch(archive, entry)) {
            throw new MpqException(
                    Reason.UNSUPPORTED,
                    entry.name(),
                    "this entry is a patch, and cannot be read without the archive that it patches");
        }
    }
}

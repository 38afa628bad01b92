package io.stormbridge.mpq.internal.spi;

import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that an engine needs to write an archive at a commit. It holds the net effect of the editor's calls, to be
 * applied in this order: the removals, then all renames at once, then the additions.
 *
 * @param original the archive to change, or null for a new one
 * @param format the shape of a new archive; for an old one only its entry options count
 * @param storeNames whether an archive without a listfile gets one
 * @param reserved the least size of the hash table
 */
public record EditPlan(
        EntryRules rules,
        MpqOptions options,
        @Nullable Original original,
        MpqFormat format,
        List<MpqEntry> removed,
        List<Rename> renamed,
        List<EntryAddition> added,
        boolean compact,
        boolean sign,
        boolean storeNames,
        int reserved,
        int threads,
        CommitProgress progress) {

    /** The largest hash table that StormLib and the games make. */
    public static final int MAX_SLOTS = 1 << 19;

    private static final int MIN_SLOTS = 16;

    /** An archive as the writing engine opened it, and the bytes of its file. */
    public record Original(MpqArchive archive, EntryContent content) {}

    /** An entry of the original and the name that it gets. */
    public record Rename(MpqEntry entry, String newName) {}

    /** Returns the same changes for another copy of the original. */
    public EditPlan appliedTo(Original copy) {
        return new EditPlan(
                rules,
                options,
                copy,
                format,
                removed,
                renamed,
                added,
                compact,
                sign,
                storeNames,
                reserved,
                threads,
                progress);
    }

    /** Returns a plan with the same settings that makes only these changes, and reports no progress. */
    public EditPlan followUp(List<MpqEntry> removed, boolean sign, boolean storeNames) {
        CommitProgress silent = new CommitProgress(share -> {}, 0);
        return new EditPlan(
                rules,
                options,
                original,
                format,
                removed,
                List.of(),
                List.of(),
                false,
                sign,
                storeNames,
                0,
                threads,
                silent);
    }

    public String label() {
        return rules.label();
    }

    /** Returns the size that a hash table must have for this many entries. A new size leaves a quarter free. */
    public int slotsFor(int entries, int current) throws MpqException {
        if (current > 0 && Math.max(entries, reserved) <= current) {
            return current;
        }
        if (entries > MAX_SLOTS) {
            throw rules.unsupported("an archive holds at most " + MAX_SLOTS + " entries, not " + entries);
        }
        int wanted = Math.max(entries + entries / 3, reserved > 0 ? Math.max(reserved, 4) : MIN_SLOTS);
        return Math.min(MAX_SLOTS, Integer.highestOneBit(wanted - 1) << 1);
    }

    /** Returns the failure of an action, such as "grow the hash table", that needs every name. */
    public MpqException unknownNames(String action) {
        return new MpqException(
                Reason.UNKNOWN_NAMES,
                label(),
                "cannot " + action + " while the names of some entries are unknown; give a listfile that has them");
    }
}

package io.stormbridge.mpq.internal.recover;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.internal.crypto.EntryHashes;
import io.stormbridge.mpq.internal.crypto.NameHash;
import io.stormbridge.mpq.internal.engine.read.EntrySalvage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Keeps track of the entries that still lack a name, and tests candidates against them. A candidate counts only if the
 * archive's own lookup leads from it to such an entry.
 *
 * <p>Nearly all candidates are wrong. Where the archive tells the hashes in its slots, a filter made from them rejects
 * those candidates at the cost of one hash and without a lookup.
 */
final class NamelessEntries {
    /** A filter of this size lets about one wrong candidate in a thousand through, and fits a processor's cache. */
    private static final int FILTER_BITS_PER_ENTRY = 1 << 11;

    private static final int MAX_FILTER_BITS = 1 << 24;

    /** Real archives use a dozen locales at most, but a protector can give each decoy a locale of its own. */
    private static final int MAX_LOCALES = 32;

    private final MpqArchive archive;
    private final BitSet blocks = new BitSet();
    private final Set<Integer> locales = new LinkedHashSet<>(List.of(MpqEntry.NEUTRAL_LOCALE));
    private final BitSet filter = new BitSet();
    private final int filterMask;
    private boolean filtered = true;

    NamelessEntries(MpqArchive archive, List<MpqEntry> entries, SearchBudget budget) throws MpqException {
        this.archive = archive;
        long bits = (long) Integer.highestOneBit(entries.size() + 1) * FILTER_BITS_PER_ENTRY;
        filterMask = (int) Math.min(bits, MAX_FILTER_BITS) - 1;
        for (MpqEntry entry : entries) {
            budget.checkTime();
            if (!entry.named()) {
                blocks.set(entry.blockIndex());
                filtered = filtered && !budget.isSpent() && addToFilter(entry);
                if (locales.size() < MAX_LOCALES) {
                    locales.add(entry.locale());
                }
            }
        }
    }

    /** Returns false if the entry's hash is unknown, as it is in an archive with only a HET table. */
    private boolean addToFilter(MpqEntry entry) throws MpqException {
        if (entry.hashIndex() < 0 || !(archive instanceof EntryHashes.Source source)) {
            return false;
        }
        try {
            filter.set(source.hashes(entry).first() & filterMask);
            return true;
        } catch (MpqException e) {
            EntrySalvage.rethrowDiskFailure(e);
            return false;
        }
    }

    boolean isEmpty() {
        return blocks.isEmpty();
    }

    /** Tells whether the base with any of the endings could be the name of a nameless entry. */
    boolean mayHaveAny(String base, List<String> endings) {
        if (!filtered) {
            return true;
        }
        long begun = NameHash.CHECK_A.begin(base.getBytes(ISO_8859_1));
        for (String ending : endings) {
            if (filter.get(NameHash.CHECK_A.finish(begun, ending.getBytes(ISO_8859_1)) & filterMask)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the nameless entries that have this name, under that name. From then on they count as named. */
    List<MpqEntry> claim(String candidate) throws MpqException {
        byte[] stored = candidate.getBytes(ISO_8859_1);
        if (filtered && !filter.get(NameHash.CHECK_A.of(stored) & filterMask)) {
            return List.of();
        }
        String name = MpqNames.decode(stored);
        List<MpqEntry> claimed = new ArrayList<>();
        for (int locale : locales) {
            try {
                // A placeholder such as File00000012.xxx finds an entry too, but does not name it.
                MpqEntry entry = archive.find(name, locale).orElse(null);
                if (entry != null && entry.named() && blocks.get(entry.blockIndex())) {
                    blocks.clear(entry.blockIndex());
                    claimed.add(entry);
                }
            } catch (MpqException e) {
                EntrySalvage.rethrowDiskFailure(e);
            }
        }
        return claimed;
    }
}

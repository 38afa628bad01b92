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
    private static final int FILTER_MASK = (1 << 22) - 1;

    /** Real archives use a dozen locales at most, but a protector can give each decoy a locale of its own. */
    private static final int MAX_LOCALES = 32;

    private final MpqArchive archive;
    private final BitSet blocks = new BitSet();
    private final Set<Integer> locales = new LinkedHashSet<>(List.of(MpqEntry.NEUTRAL_LOCALE));
    private final BitSet filter = new BitSet();
    private boolean filtered = true;

    NamelessEntries(MpqArchive archive, List<MpqEntry> entries, SearchBudget budget) throws MpqException {
        this.archive = archive;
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
            filter.set(source.hashes(entry).first() & FILTER_MASK);
            return true;
        } catch (MpqException e) {
            EntrySalvage.rethrowDiskFailure(e);
            return false;
        }
    }

    boolean isEmpty() {
        return blocks.isEmpty();
    }

    /** Returns the nameless entries that have this name, under that name. From then on they count as named. */
    List<MpqEntry> claim(String candidate) throws MpqException {
        byte[] stored = candidate.getBytes(ISO_8859_1);
        if (filtered && !filter.get(NameHash.CHECK_A.of(stored) & FILTER_MASK)) {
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

package io.stormbridge.cli.mpq;

import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.internal.crypto.EntryHashes;
import io.stormbridge.mpq.internal.name.EntryNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which entries of two archives are versions of the same file. They must have the same locale, and the same
 * name apart from case. Nameless entries are paired by the hashes that the tables store in place of their names.
 */
final class EntryPairing {
    /** The versions of one file. One of them is null if only the other archive has the file. */
    record Pair(@Nullable MpqEntry first, @Nullable MpqEntry second) {}

    /** What identifies a file: its folded name, or else an empty name and the name's hash. */
    private record Key(String name, long hash, int locale) {}

    private record Copy(Key key, int blockIndex) {}

    private EntryPairing() {}

    static List<Pair> of(MpqArchive first, MpqArchive second) throws MpqException {
        Map<Key, List<MpqEntry>> firstCopies = copiesByKey(first);
        Map<Key, List<MpqEntry>> secondCopies = copiesByKey(second);
        List<Pair> pairs = new ArrayList<>();
        firstCopies.forEach((key, copies) -> pair(copies, secondCopies.getOrDefault(key, List.of()), pairs));
        secondCopies.forEach((key, copies) -> {
            if (!firstCopies.containsKey(key)) {
                pair(List.of(), copies, pairs);
            }
        });
        return pairs;
    }

    private static void pair(List<MpqEntry> first, List<MpqEntry> second, List<Pair> pairs) {
        for (int i = 0; i < Math.max(first.size(), second.size()); i++) {
            pairs.add(new Pair(i < first.size() ? first.get(i) : null, i < second.size() ? second.get(i) : null));
        }
    }

    /** A protected map can hold several copies of a file. The copy that a lookup gives comes first, then the decoys. */
    private static Map<Key, List<MpqEntry>> copiesByKey(MpqArchive archive) throws MpqException {
        Map<Key, List<MpqEntry>> copies = new LinkedHashMap<>();
        Set<Copy> seen = new HashSet<>();
        for (MpqEntry entry : archive.entries()) {
            Key key = key(archive, entry);
            if (seen.add(new Copy(key, entry.blockIndex()))) {
                List<MpqEntry> known = copies.computeIfAbsent(key, absent -> new ArrayList<>(1));
                known.add(!known.isEmpty() && isFoundByName(archive, entry) ? 0 : known.size(), entry);
            }
        }
        return copies;
    }

    private static boolean isFoundByName(MpqArchive archive, MpqEntry entry) throws MpqException {
        return entry.named()
                && archive.find(entry.name(), entry.locale())
                        .filter(found -> found.blockIndex() == entry.blockIndex())
                        .isPresent();
    }

    private static Key key(MpqArchive archive, MpqEntry entry) throws MpqException {
        if (entry.named()) {
            return new Key(EntryNames.fold(entry.name()), 0, entry.locale());
        }
        EntryHashes hashes = ((EntryHashes.Source) archive).hashes(entry);
        long classic = (long) hashes.first() << Integer.SIZE | Integer.toUnsignedLong(hashes.second());
        return new Key("", classic != 0 ? classic : hashes.jenkins(), entry.locale());
    }
}

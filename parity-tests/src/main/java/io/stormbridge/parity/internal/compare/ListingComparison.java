package io.stormbridge.parity.internal.compare;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.parity.internal.fault.Mismatch;
import io.stormbridge.parity.internal.fault.Mismatch.Place;
import io.stormbridge.parity.internal.worker.PerEngine;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;

/**
 * Compares the two engines' lists of entries. It first pairs the rows that describe the same entry, so that one missing
 * row counts as one difference and does not shift all the rows after it.
 */
final class ListingComparison {
    private static final int NONE = -1;

    /** What makes two rows the same entry, from the surest sign to the weakest. */
    private static final List<Function<MpqEntry, String>> KEYS = List.of(
            entry -> entry.hashIndex() + " " + entry.offset() + " " + entry.size(),
            entry -> entry.offset() + " " + entry.size() + " " + entry.locale(),
            entry -> entry.blockIndex() + " " + entry.hashIndex(),
            entry -> entry.blockIndex() + " " + entry.offset() + " " + entry.size());

    private final PerEngine<List<MpqEntry>> rows;
    /** For each row of the Java engine, the index of StormLib's. */
    private final int[] partners;

    private final BitSet taken = new BitSet();

    ListingComparison(PerEngine<List<MpqEntry>> rows) {
        this.rows = rows;
        partners = new int[rows.java().size()];
        Arrays.fill(partners, NONE);
        KEYS.forEach(this::pairBy);
    }

    static String numbered(int blockIndex) {
        return String.format(Locale.ROOT, "File%08d.xxx", blockIndex);
    }

    /** Tells whether this is the kind of name under which a nameless entry is listed. */
    static boolean isNumbered(String name) {
        return name.matches("File\\d{8}\\.xxx");
    }

    /** Reports rows that only one engine has, rows out of order and fields that differ; returns the pairs. */
    List<PerEngine<MpqEntry>> compare(DifferenceCollector collector) throws IOException {
        List<PerEngine<MpqEntry>> pairs = new ArrayList<>();
        int last = NONE;
        for (int i = 0; i < partners.length; i++) {
            MpqEntry java = rows.java().get(i);
            if (partners[i] == NONE) {
                reportAlone(collector, java, new PerEngine<>(Optional.of(java), Optional.empty()));
                continue;
            }
            PerEngine<MpqEntry> pair = new PerEngine<>(java, rows.stormlib().get(partners[i]));
            Place place = Place.of(java.name(), pair);
            if (partners[i] < last) {
                collector.add(Mismatch.of(place, "listing.order", new PerEngine<>("row " + i, "row " + partners[i])));
            }
            last = partners[i];
            collector.compare(place, "entry", ComparedFields.ENTRY, pair);
            pairs.add(pair);
        }
        for (int i = taken.nextClearBit(0); i < rows.stormlib().size(); i = taken.nextClearBit(i + 1)) {
            MpqEntry stormlib = rows.stormlib().get(i);
            reportAlone(collector, stormlib, new PerEngine<>(Optional.empty(), Optional.of(stormlib)));
        }
        return pairs;
    }

    private static void reportAlone(DifferenceCollector collector, MpqEntry entry, PerEngine<Optional<MpqEntry>> sides)
            throws IOException {
        PerEngine<String> values = sides.map(side -> side.isPresent() ? "listed" : "not listed");
        collector.add(Mismatch.of(new Place(Optional.of(entry.name()), sides), "listing", values));
    }

    private void pairBy(Function<MpqEntry, String> key) {
        Map<String, Queue<Integer>> free = new HashMap<>();
        for (int i = taken.nextClearBit(0); i < rows.stormlib().size(); i = taken.nextClearBit(i + 1)) {
            free.computeIfAbsent(key.apply(rows.stormlib().get(i)), k -> new ArrayDeque<>(1))
                    .add(i);
        }
        for (int i = 0; i < partners.length; i++) {
            Queue<Integer> candidates =
                    partners[i] == NONE ? free.get(key.apply(rows.java().get(i))) : null;
            if (candidates != null && !candidates.isEmpty()) {
                partners[i] = candidates.remove();
                taken.set(partners[i]);
            }
        }
    }
}

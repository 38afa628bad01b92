package io.stormbridge.parity.internal.compare;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.parity.internal.worker.NameLookup;
import io.stormbridge.parity.internal.worker.PerEngine;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Chooses the names and locales that both engines are asked to find: each listed name in several spellings and locales,
 * the {@link WellKnownNames}, and the names that the caller supplied.
 */
final class LookupChooser {
    private static final int ENGLISH = 0x409;
    /** A protector can fill a table with random locales. */
    private static final int MAX_LOCALES = 16;

    private LookupChooser() {}

    /** Each engine is asked for a nameless entry by its own number for it, and otherwise both for the same name. */
    static List<PerEngine<NameLookup>> of(List<PerEngine<MpqEntry>> listed, List<String> givenNames) {
        Set<PerEngine<NameLookup>> lookups = new LinkedHashSet<>();
        for (PerEngine<MpqEntry> pair : listed) {
            if (pair.stormlib().named()) {
                spellings(pair.stormlib()).forEach(lookup -> lookups.add(PerEngine.same(lookup)));
            } else {
                lookups.add(pair.map(entry ->
                        new NameLookup(ListingComparison.numbered(entry.blockIndex()), MpqEntry.NEUTRAL_LOCALE)));
            }
        }
        for (int locale : locales(listed.stream().map(PerEngine::stormlib).toList())) {
            WellKnownNames.ALL.forEach(name -> lookups.add(PerEngine.same(new NameLookup(name, locale))));
        }
        givenNames.forEach(name -> lookups.add(PerEngine.same(new NameLookup(name, MpqEntry.NEUTRAL_LOCALE))));
        return List.copyOf(lookups);
    }

    /** Case never matters; the kind of slash matters only without a HET table. */
    private static List<NameLookup> spellings(MpqEntry entry) {
        return List.of(
                new NameLookup(entry.name(), entry.locale()),
                new NameLookup(entry.name(), MpqEntry.NEUTRAL_LOCALE),
                new NameLookup(entry.name(), ENGLISH).folded(),
                new NameLookup(entry.name().replace('\\', '/'), ENGLISH));
    }

    static List<Integer> locales(List<MpqEntry> listed) {
        Set<Integer> locales = new LinkedHashSet<>(List.of(MpqEntry.NEUTRAL_LOCALE, ENGLISH));
        listed.forEach(entry -> locales.add(entry.locale()));
        return locales.stream().limit(MAX_LOCALES).toList();
    }
}

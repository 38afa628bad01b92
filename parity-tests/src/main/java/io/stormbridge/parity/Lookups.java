package io.stormbridge.parity;

import io.stormbridge.mpq.MpqEntry;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Chooses the names and locales to look up in an archive. */
final class Lookups {
    private static final int ENGLISH = 0x409;
    /** A protector can fill a table with random locales. */
    private static final int MAX_LOCALES = 16;

    private Lookups() {}

    /** Each engine is asked for a nameless entry by its own number for it, and otherwise both for the same name. */
    static List<Both<Lookup>> of(List<Both<MpqEntry>> listed, List<String> givenNames) {
        Set<Both<Lookup>> lookups = new LinkedHashSet<>();
        for (Both<MpqEntry> pair : listed) {
            if (pair.stormlib().named()) {
                spellings(pair.stormlib()).forEach(lookup -> lookups.add(Both.same(lookup)));
            } else {
                lookups.add(pair.map(entry -> new Lookup(entry.name(), MpqEntry.NEUTRAL_LOCALE)));
            }
        }
        for (int locale : locales(listed.stream().map(Both::stormlib).toList())) {
            WellKnownNames.ALL.forEach(name -> lookups.add(Both.same(new Lookup(name, locale))));
        }
        givenNames.forEach(name -> lookups.add(Both.same(new Lookup(name, MpqEntry.NEUTRAL_LOCALE))));
        return List.copyOf(lookups);
    }

    /** Case never matters; the kind of slash matters only without a HET table. */
    private static List<Lookup> spellings(MpqEntry entry) {
        return List.of(
                new Lookup(entry.name(), entry.locale()),
                new Lookup(entry.name(), MpqEntry.NEUTRAL_LOCALE),
                new Lookup(entry.name(), ENGLISH).folded(),
                new Lookup(entry.name().replace('\\', '/'), ENGLISH));
    }

    static List<Integer> locales(List<MpqEntry> listed) {
        Set<Integer> locales = new LinkedHashSet<>(List.of(MpqEntry.NEUTRAL_LOCALE, ENGLISH));
        listed.forEach(entry -> locales.add(entry.locale()));
        return locales.stream().limit(MAX_LOCALES).toList();
    }
}

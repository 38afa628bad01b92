package io.stormbridge.parity;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.parity.Mismatch.Place;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Takes both engines through one archive: opening, properties, listing, content, lookups and signature. */
final class ArchiveComparison {
    private static final int LOOKUPS_PER_QUESTION = 256;

    private final Input input;
    private final boolean sameFile;
    private final RawArchive raw;
    private final StormLibBuild build;
    private final EnginePair engines;
    private final Findings findings;
    private final Features features = new Features();
    /** Many lookups lead to one entry, and its fields are reported once. */
    private final Set<Both<MpqEntry>> seen = new HashSet<>();

    /** The inputs differ only when StormLib reads a repaired copy; {@code raw} is StormLib's. */
    ArchiveComparison(Both<Worker> workers, Both<Input> inputs, RawArchive raw, StormLibBuild build) {
        this.input = inputs.java();
        this.sameFile = inputs.agree();
        this.raw = raw;
        this.build = build;
        this.engines = new EnginePair(workers, inputs);
        this.findings = new Findings(input.label());
    }

    ArchiveResult run() throws IOException {
        Optional<Both<MpqInfo>> infos = findings.values(Place.ARCHIVE, "open", engines.open());
        if (infos.isEmpty()) {
            findings.values(Place.ARCHIVE, "close", engines.close());
            return new ArchiveResult(input.label(), false, 0, 0, 0, Set.of(), findings.differences());
        }
        findings.explainBy(new TableRules(raw, infos.get(), build, engines));
        findings.compare(Place.ARCHIVE, "info", Fields.INFO, infos.get());
        MpqInfo info = infos.get().stormlib();
        features.addArchive(info);
        ContentComparison content =
                new ContentComparison(engines, findings, new EntryRules(build, new StoredSectors(raw, info)), features);
        try {
            compareEntries(content);
            if (sameFile) {
                findings.compare(
                        Place.ARCHIVE, "signature", engines.ask(Question.SIGNATURE, Both.same(Question.NOTHING)));
            }
        } catch (EnginePair.Abandoned e) {
            findings.add(Mismatch.of(Place.ARCHIVE, "rest", Both.same(String.valueOf(e.getMessage()))));
        }
        findings.values(Place.ARCHIVE, "close", engines.close());
        return new ArchiveResult(
                input.label(),
                true,
                content.entries(),
                content.unreadable(),
                content.bytes(),
                features.names(),
                findings.differences());
    }

    private void compareEntries(ContentComparison content) throws IOException {
        Both<List<MpqEntry>> rows = findings.values(
                        Place.ARCHIVE, "listing", engines.ask(Question.LIST, Both.same(Question.NOTHING)))
                .orElse(Both.same(List.of()));
        List<Both<MpqEntry>> pairs = new Listing(rows).compare(findings);
        for (Both<MpqEntry> pair : pairs) {
            content.compare(pair.java().name(), isShadowed(pair) ? pair.map(ArchiveComparison::nameless) : pair);
        }
        List<Both<Lookup>> lookups = Lookups.of(pairs, input.options().names());
        for (int from = 0; from < lookups.size(); from += LOOKUPS_PER_QUESTION) {
            find(lookups.subList(from, Math.min(lookups.size(), from + LOOKUPS_PER_QUESTION)), content);
        }
    }

    /** StormLib takes a key from a name only if the name opens that entry, so both engines must do without it. */
    private boolean isShadowed(Both<MpqEntry> pair) throws IOException {
        MpqEntry entry = pair.stormlib();
        if (!entry.named() || !entry.has(MpqFlag.ENCRYPTED)) {
            return false;
        }
        List<Lookup> lookup = List.of(new Lookup(entry.name(), entry.locale()));
        Answer<List<Optional<MpqEntry>>> found =
                engines.ask(Question.FIND, Both.same(lookup)).stormlib();
        // The lookups that follow repeat this one, and report its failure.
        return found.failure() != null
                || found.get()
                        .get(0)
                        .filter(e -> e.blockIndex() == entry.blockIndex())
                        .isEmpty();
    }

    private static MpqEntry nameless(MpqEntry e) {
        return new MpqEntry(
                Listing.numbered(e.blockIndex()),
                false,
                e.locale(),
                e.hashIndex(),
                e.blockIndex(),
                e.offset(),
                e.size(),
                e.storedSize(),
                e.flags(),
                e.time());
    }

    private void find(List<Both<Lookup>> lookups, ContentComparison content) throws IOException {
        Both<List<Lookup>> arguments = new Both<>(
                lookups.stream().map(Both::java).toList(),
                lookups.stream().map(Both::stormlib).toList());
        Both<Answer<List<Optional<MpqEntry>>>> answers = engines.ask(Question.FIND, arguments);
        boolean failed = answers.either(answer -> answer.failure() != null);
        if (failed && lookups.size() > 1) {
            findOneByOne(lookups, answers, content);
        } else if (failed) {
            findings.values(Place.named(arguments.java().get(0).name()), "find", answers);
        } else {
            for (int i = 0; i < lookups.size(); i++) {
                Both<Optional<MpqEntry>> found = new Both<>(
                        answers.java().get().get(i), answers.stormlib().get().get(i));
                compareFound(lookups.get(i), found, content);
            }
        }
    }

    /** Finds out which name made a batch fail. A breakdown that no single name brings back is still a finding. */
    private <A> void findOneByOne(List<Both<Lookup>> lookups, Both<Answer<A>> batch, ContentComparison content)
            throws IOException {
        int breakdowns = engines.breakdowns();
        for (Both<Lookup> lookup : lookups) {
            find(List.of(lookup), content);
        }
        if (batch.either(Answer::isFatal) && engines.breakdowns() == breakdowns) {
            findings.values(Place.ARCHIVE, "find", batch);
        }
    }

    private void compareFound(Both<Lookup> lookup, Both<Optional<MpqEntry>> found, ContentComparison content)
            throws IOException {
        String name = lookup.java().name();
        int locale = lookup.java().locale();
        Place place = new Place(Optional.of(name), found);
        if (!found.either(Optional::isEmpty)) {
            Both<MpqEntry> pair = found.map(Optional::orElseThrow);
            if (seen.add(pair)) {
                findings.compare(place, "find", Fields.ENTRY, pair);
            }
            content.compare(name, pair);
            if (locale == MpqEntry.NEUTRAL_LOCALE) {
                content.compareByName(lookup.map(Lookup::name), pair);
            }
        } else if (found.either(Optional::isPresent)) {
            String under = " under locale 0x%X".formatted(locale);
            findings.add(Mismatch.of(place, "find", found.map(f -> (f.isPresent() ? "found" : "not found") + under)));
        }
    }
}

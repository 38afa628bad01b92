package io.stormbridge.parity.internal.compare;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.parity.ArchiveResult;
import io.stormbridge.parity.StormLibBuild;
import io.stormbridge.parity.internal.fault.EntryFaultRules;
import io.stormbridge.parity.internal.fault.Mismatch;
import io.stormbridge.parity.internal.fault.Mismatch.Place;
import io.stormbridge.parity.internal.fault.RawArchive;
import io.stormbridge.parity.internal.fault.StoredSectors;
import io.stormbridge.parity.internal.fault.TableFaultRules;
import io.stormbridge.parity.internal.worker.ArchiveInput;
import io.stormbridge.parity.internal.worker.EnginePair;
import io.stormbridge.parity.internal.worker.EngineReply;
import io.stormbridge.parity.internal.worker.EngineRequest;
import io.stormbridge.parity.internal.worker.NameLookup;
import io.stormbridge.parity.internal.worker.PerEngine;
import io.stormbridge.parity.internal.worker.Worker;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Compares the two engines on one archive, step by step. It compares opening, the archive's properties, the listing,
 * each entry's content, lookups by name, and the signature.
 */
final class ArchiveComparison {
    private static final int LOOKUPS_PER_QUESTION = 256;

    private final ArchiveInput input;
    private final boolean sameFile;
    private final RawArchive raw;
    private final StormLibBuild build;
    private final EnginePair engines;
    private final ArchiveFindings findings;
    private final ExercisedFeatures features = new ExercisedFeatures();
    /** Many lookups lead to one entry, and its fields are reported once. */
    private final Set<PerEngine<MpqEntry>> seen = new HashSet<>();

    /** The inputs differ only when StormLib reads a repaired copy; {@code raw} is StormLib's. */
    ArchiveComparison(PerEngine<Worker> workers, PerEngine<ArchiveInput> inputs, RawArchive raw, StormLibBuild build) {
        this.input = inputs.java();
        this.sameFile = inputs.agree();
        this.raw = raw;
        this.build = build;
        this.engines = new EnginePair(workers, inputs);
        this.findings = new ArchiveFindings(input.label());
    }

    ArchiveResult run() throws IOException {
        Optional<PerEngine<MpqInfo>> infos = findings.values(Place.ARCHIVE, "open", engines.open());
        if (infos.isEmpty()) {
            findings.values(Place.ARCHIVE, "close", engines.close());
            return new ArchiveResult(input.label(), false, 0, 0, 0, Set.of(), findings.differences());
        }
        findings.explainBy(new TableFaultRules(raw, infos.get(), build, engines));
        findings.compare(Place.ARCHIVE, "info", ComparedFields.INFO, infos.get());
        MpqInfo info = infos.get().stormlib();
        features.addArchive(info);
        ContentComparison content = new ContentComparison(
                engines, findings, new EntryFaultRules(build, new StoredSectors(raw, info)), features);
        try {
            compareEntries(content);
            if (sameFile) {
                findings.compare(
                        Place.ARCHIVE,
                        "signature",
                        engines.ask(EngineRequest.SIGNATURE, PerEngine.same(EngineRequest.NOTHING)));
            }
        } catch (EnginePair.Abandoned e) {
            findings.add(Mismatch.of(Place.ARCHIVE, "rest", PerEngine.same(String.valueOf(e.getMessage()))));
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
        PerEngine<List<MpqEntry>> rows = findings.values(
                        Place.ARCHIVE,
                        "listing",
                        engines.ask(EngineRequest.LIST, PerEngine.same(EngineRequest.NOTHING)))
                .orElse(PerEngine.same(List.of()));
        List<PerEngine<MpqEntry>> pairs = new ListingComparison(rows).compare(findings);
        for (PerEngine<MpqEntry> pair : pairs) {
            content.compare(pair.java().name(), isShadowed(pair) ? pair.map(ArchiveComparison::nameless) : pair);
        }
        List<PerEngine<NameLookup>> lookups =
                LookupChooser.of(pairs, input.options().names());
        for (int from = 0; from < lookups.size(); from += LOOKUPS_PER_QUESTION) {
            find(lookups.subList(from, Math.min(lookups.size(), from + LOOKUPS_PER_QUESTION)), content);
        }
    }

    /** StormLib takes a key from a name only if the name opens that entry, so both engines must do without it. */
    private boolean isShadowed(PerEngine<MpqEntry> pair) throws IOException {
        MpqEntry entry = pair.stormlib();
        if (!entry.named() || !entry.has(MpqFlag.ENCRYPTED)) {
            return false;
        }
        List<NameLookup> lookup = List.of(new NameLookup(entry.name(), entry.locale()));
        EngineReply<List<Optional<MpqEntry>>> found =
                engines.ask(EngineRequest.FIND, PerEngine.same(lookup)).stormlib();
        // The lookups that follow repeat this one, and report its failure.
        return found.failure() != null
                || found.get()
                        .get(0)
                        .filter(e -> e.blockIndex() == entry.blockIndex())
                        .isEmpty();
    }

    private static MpqEntry nameless(MpqEntry e) {
        return new MpqEntry(
                ListingComparison.numbered(e.blockIndex()),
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

    private void find(List<PerEngine<NameLookup>> lookups, ContentComparison content) throws IOException {
        PerEngine<List<NameLookup>> arguments = new PerEngine<>(
                lookups.stream().map(PerEngine::java).toList(),
                lookups.stream().map(PerEngine::stormlib).toList());
        PerEngine<EngineReply<List<Optional<MpqEntry>>>> answers = engines.ask(EngineRequest.FIND, arguments);
        boolean failed = answers.either(answer -> answer.failure() != null);
        if (failed && lookups.size() > 1) {
            findOneByOne(lookups, answers, content);
        } else if (failed) {
            findings.values(Place.named(arguments.java().get(0).name()), "find", answers);
        } else {
            for (int i = 0; i < lookups.size(); i++) {
                PerEngine<Optional<MpqEntry>> found = new PerEngine<>(
                        answers.java().get().get(i), answers.stormlib().get().get(i));
                compareFound(lookups.get(i), found, content);
            }
        }
    }

    /** Finds out which name made a batch fail. A breakdown that no single name brings back is still a finding. */
    private <A> void findOneByOne(
            List<PerEngine<NameLookup>> lookups, PerEngine<EngineReply<A>> batch, ContentComparison content)
            throws IOException {
        int breakdowns = engines.breakdowns();
        for (PerEngine<NameLookup> lookup : lookups) {
            find(List.of(lookup), content);
        }
        if (batch.either(EngineReply::isFatal) && engines.breakdowns() == breakdowns) {
            findings.values(Place.ARCHIVE, "find", batch);
        }
    }

    private void compareFound(
            PerEngine<NameLookup> lookup, PerEngine<Optional<MpqEntry>> found, ContentComparison content)
            throws IOException {
        String name = lookup.java().name();
        int locale = lookup.java().locale();
        Place place = new Place(Optional.of(name), found);
        if (!found.either(Optional::isEmpty)) {
            PerEngine<MpqEntry> pair = found.map(Optional::orElseThrow);
            if (seen.add(pair)) {
                findings.compare(place, "find", ComparedFields.ENTRY, pair);
            }
            content.compare(name, pair);
            if (locale == MpqEntry.NEUTRAL_LOCALE) {
                content.compareByName(lookup.map(NameLookup::name), pair);
            }
        } else if (found.either(Optional::isPresent)) {
            String under = " under locale 0x%X".formatted(locale);
            findings.add(Mismatch.of(place, "find", found.map(f -> (f.isPresent() ? "found" : "not found") + under)));
        }
    }
}

package io.stormbridge.parity.internal.compare;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.MpqSignature;
import io.stormbridge.parity.ArchiveResult;
import io.stormbridge.parity.KnownFault;
import io.stormbridge.parity.internal.fault.EntryFaultRules;
import io.stormbridge.parity.internal.fault.Mismatch;
import io.stormbridge.parity.internal.fault.Mismatch.Place;
import io.stormbridge.parity.internal.fault.RawArchive;
import io.stormbridge.parity.internal.fault.StoredSectors;
import io.stormbridge.parity.internal.fault.TableFaultRules;
import io.stormbridge.parity.internal.worker.ArchiveInput;
import io.stormbridge.parity.internal.worker.EngineFailure;
import io.stormbridge.parity.internal.worker.EnginePair;
import io.stormbridge.parity.internal.worker.EngineReply;
import io.stormbridge.parity.internal.worker.EngineRequest;
import io.stormbridge.parity.internal.worker.NameLookup;
import io.stormbridge.parity.internal.worker.PerEngine;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Compares the two engines on one archive, step by step. It compares opening, the archive's properties, the listing,
 * each entry's content, lookups by name, and the signature.
 */
final class ArchiveComparison {
    private static final int LOOKUPS_PER_QUESTION = 256;

    private final ComparisonWorkers workers;
    private final PerEngine<ArchiveInput> inputs;
    private final List<String> namesToFind;
    private final RawArchive raw;
    private final EnginePair engines;
    private final DifferenceCollector collector;
    private final ExercisedFeatures features = new ExercisedFeatures();
    /** Many lookups lead to one entry, and its fields are reported once. */
    private final Set<PerEngine<MpqEntry>> seen = new HashSet<>();
    /** The blocks that StormLib has listed without a name, in an archive with a HET table. */
    private final Set<Integer> namelessInHet = new HashSet<>();

    private ArchiveComparison(
            ComparisonWorkers workers, PerEngine<ArchiveInput> inputs, List<String> moreNames, RawArchive raw) {
        this.workers = workers;
        this.inputs = inputs;
        this.namesToFind = Stream.concat(inputs.java().options().names().stream(), moreNames.stream())
                .toList();
        this.raw = raw;
        this.engines = new EnginePair(workers.engines(), inputs);
        this.collector = new DifferenceCollector(inputs.java().label());
    }

    /**
     * Compares the engines once.
     *
     * @param inputs what each engine reads; they differ only when StormLib reads a changed copy
     * @param moreNames names to look up, beyond those that the archive and the options give
     */
    static ArchiveResult run(ComparisonWorkers workers, PerEngine<ArchiveInput> inputs, List<String> moreNames)
            throws IOException {
        try (RawArchive raw = RawArchive.of(inputs.stormlib())) {
            return new ArchiveComparison(workers, inputs, moreNames, raw).compare();
        }
    }

    private ArchiveResult compare() throws IOException {
        String label = inputs.java().label();
        Optional<PerEngine<MpqInfo>> infos = collector.values(Place.ARCHIVE, "open", engines.open());
        if (infos.isEmpty()) {
            collector.values(Place.ARCHIVE, "close", engines.close());
            return new ArchiveResult(label, false, 0, 0, 0, Set.of(), collector.differences());
        }
        collector.explainBy(new TableFaultRules(raw, infos.get(), workers.build(), engines));
        collector.compare(Place.ARCHIVE, "info", ComparedFields.INFO, infos.get());
        MpqInfo info = infos.get().stormlib();
        features.addArchive(info);
        EntryFaultRules rules =
                new EntryFaultRules(workers.build(), new StoredSectors(raw, info), workers.probe(), inputs.stormlib());
        ContentComparison content = new ContentComparison(engines, collector, rules, features);
        try {
            compareSignature(info);
            compareEntries(content, info.hetBet());
        } catch (EnginePair.Abandoned e) {
            collector.add(Mismatch.of(Place.ARCHIVE, "rest", PerEngine.same(String.valueOf(e.getMessage()))));
        }
        collector.values(Place.ARCHIVE, "close", engines.close());
        return new ArchiveResult(
                label,
                true,
                content.entries(),
                content.unreadable(),
                content.bytes(),
                features.names(),
                InternalFileEffects.traceToAttributes(collector.differences()));
    }

    private boolean readSameBytes() {
        return inputs.map(ArchiveInput::bytes).agree();
    }

    /** This comes before the listing, which can make StormLib lose a nameless signature. */
    private void compareSignature(MpqInfo info) throws IOException {
        PerEngine<EngineReply<String>> answers =
                engines.ask(EngineRequest.SIGNATURE, PerEngine.same(EngineRequest.NOTHING));
        PerEngine<Optional<EngineFailure>> failures = answers.map(answer -> Optional.ofNullable(answer.failure()));
        if (failures.java().isEmpty()
                && failures.stormlib()
                        .filter(failure -> failure.is(Reason.LIMIT_EXCEEDED))
                        .isPresent()
                && Integer.toUnsignedLong(info.sectorSize()) > raw.size()) {
            Mismatch.ofFailures(Place.ARCHIVE, "signature", failures)
                    .ifPresent(mismatch -> collector.add(mismatch, Optional.of(KnownFault.CLAIMED_SIZE)));
            engines.reopen();
            return;
        }
        // Changing a copy spoils its signature and can move a strong one, but a weak one is still there.
        collector
                .values(Place.ARCHIVE, "signature", answers)
                .filter(kinds -> readSameBytes() ? !kinds.agree() : differInWeakSignature(kinds))
                .ifPresent(kinds -> collector.add(Mismatch.of(Place.ARCHIVE, "signature", kinds), Optional.empty()));
        // Reading the signature can teach StormLib its name, which would show in the listing.
        engines.reopen();
    }

    /** Tells whether only one engine finds a weak signature. */
    static boolean differInWeakSignature(PerEngine<String> signatures) {
        return !signatures
                .map(signature -> signature.startsWith(MpqSignature.Kind.WEAK.name()))
                .agree();
    }

    private void compareEntries(ContentComparison content, boolean hetBet) throws IOException {
        PerEngine<List<MpqEntry>> rows = collector
                .values(
                        Place.ARCHIVE,
                        "listing",
                        engines.ask(EngineRequest.LIST, PerEngine.same(EngineRequest.NOTHING)))
                .orElse(PerEngine.same(List.of()));
        List<PerEngine<MpqEntry>> pairs = new ListingComparison(rows).compare(collector);
        for (PerEngine<MpqEntry> pair : pairs) {
            if (hetBet && !pair.stormlib().named()) {
                namelessInHet.add(pair.stormlib().blockIndex());
            }
            content.compare(pair.java().name(), isShadowed(pair) ? pair.map(ArchiveComparison::nameless) : pair);
        }
        List<PerEngine<NameLookup>> lookups = LookupChooser.of(pairs, namesToFind);
        for (int from = 0; from < lookups.size(); from += LOOKUPS_PER_QUESTION) {
            find(lookups.subList(from, Math.min(lookups.size(), from + LOOKUPS_PER_QUESTION)), content);
        }
    }

    /** StormLib takes a key from a name only if the name opens that entry, so both engines must do without it. */
    private boolean isShadowed(PerEngine<MpqEntry> pair) throws IOException {
        MpqEntry entry = pair.stormlib();
        if (!entry.named() || !entry.has(MpqFlag.ENCRYPTED)) {
            return !entry.named() && pair.java().named();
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
            collector.values(Place.named(arguments.java().get(0).name()), "find", answers);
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
            collector.values(Place.ARCHIVE, "find", batch);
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
                collector.compare(place, "find", ComparedFields.ENTRY, pair);
            }
            content.compare(name, pair);
            if (locale == MpqEntry.NEUTRAL_LOCALE) {
                content.compareByName(lookup.map(NameLookup::name), pair);
            }
        } else if (found.either(Optional::isPresent)) {
            String under = " under locale 0x%X".formatted(locale);
            Mismatch mismatch =
                    Mismatch.of(place, "find", found.map(f -> (f.isPresent() ? "found" : "not found") + under));
            Optional<MpqEntry> forgotten =
                    found.java().isPresent() ? findAfresh(lookup, found.java().get()) : Optional.empty();
            if (forgotten.isPresent()) {
                collector.add(mismatch, Optional.of(KnownFault.FORGOTTEN_HASH));
                compareFound(lookup, new PerEngine<>(found.java(), forgotten), content);
            } else {
                collector.add(mismatch);
            }
        }
    }

    /** Returns what StormLib finds before it has listed anything, if the listing can have made it lose this entry. */
    private Optional<MpqEntry> findAfresh(PerEngine<NameLookup> lookup, MpqEntry lost) throws IOException {
        if (!namelessInHet.contains(lost.blockIndex())) {
            return Optional.empty();
        }
        engines.reopen();
        PerEngine<EngineReply<List<Optional<MpqEntry>>>> answers =
                engines.ask(EngineRequest.FIND, lookup.map(List::of));
        return collector
                .values(Place.named(lookup.java().name()), "find", answers)
                .flatMap(found -> found.stormlib().get(0));
    }
}

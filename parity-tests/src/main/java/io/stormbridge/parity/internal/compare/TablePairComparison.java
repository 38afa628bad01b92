package io.stormbridge.parity.internal.compare;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.parity.ArchiveResult;
import io.stormbridge.parity.Difference;
import io.stormbridge.parity.internal.fault.StoredHeader;
import io.stormbridge.parity.internal.worker.ArchiveInput;
import io.stormbridge.parity.internal.worker.EngineRequest;
import io.stormbridge.parity.internal.worker.NameLookup;
import io.stormbridge.parity.internal.worker.PerEngine;
import io.stormbridge.parity.internal.worker.Worker;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tests whether {@link KnownFault#CONFLICTING_TABLES} explains an archive's differences. Formats 3 and 4 can describe
 * each entry twice: in the classic hash and block tables, and in the extended HET and BET tables. When one pair is
 * damaged, StormLib mixes the two.
 *
 * <p>StormLib therefore reads two copies of the archive, each with only one pair. The pairs are in conflict if StormLib
 * finds different entries in the two copies. A difference is then explained if StormLib gives the Java engine's answer
 * for at least one copy.
 */
final class TablePairComparison {
    /** The fields that tell where a slot is. An archive without a hash table has no slots. */
    private static final Set<String> SLOT_FIELDS =
            Set.of("entry.hashIndex", "entry.locale", "find.hashIndex", "find.locale", "listing.order");

    private final ComparisonWorkers workers;
    private final ArchiveInput original;
    private final List<ArchiveInput> copies;
    private final List<Difference> differences;
    private final List<String> names;

    TablePairComparison(
            ComparisonWorkers workers, ArchiveInput original, StoredHeader header, List<Difference> differences) {
        this.workers = workers;
        this.original = original;
        this.differences = differences;
        copies = Stream.of(header.withClassicTablesOnly(), header.withExtendedTablesOnly())
                .map(bytes -> ArchiveInput.of(original.label(), bytes, original.options()))
                .toList();
        names = differences.stream()
                .flatMap(difference -> difference.entry().stream())
                .distinct()
                .toList();
    }

    /** Returns the comparison that confirmed the last of the differences, if all of them were confirmed. */
    Optional<ArchiveResult> run() throws IOException {
        if (entriesOf(copies.get(0)).equals(entriesOf(copies.get(1)))) {
            return Optional.empty();
        }
        List<Difference> unconfirmed = new ArrayList<>(differences);
        for (ArchiveInput copy : copies) {
            ArchiveResult result = ArchiveComparison.run(workers, new PerEngine<>(original, copy), names);
            if (FaultAttribution.javaBrokeDown(result)) {
                return Optional.empty();
            }
            if (result.opened()) {
                List<Difference> remaining = result.unexplained();
                unconfirmed.removeIf(difference -> remaining.stream().noneMatch(other -> upholds(other, difference)));
            }
            if (unconfirmed.isEmpty()) {
                return Optional.of(result);
            }
        }
        return Optional.empty();
    }

    /** Tells whether a difference from a copy means that the copy does not confirm the Java engine's answer. */
    private static boolean upholds(Difference fromCopy, Difference original) {
        if (fromCopy.field().equals("rest")) {
            return true;
        }
        if (original.field().equals("open")) {
            // Nothing was compared the first time, so everything must agree that does not need the missing pair.
            return !fromCopy.field().equals("info.hetBet") && !isFoundByJavaAlone(fromCopy);
        }
        if (!fromCopy.entry().equals(original.entry())) {
            return false;
        }
        // Any other difference in the same entry may mean that this field was never reached.
        String field = fromCopy.field();
        boolean lookupBesideListing =
                original.field().startsWith("find") && (field.equals("listing") || field.startsWith("entry."));
        return field.equals(original.field())
                || (fromCopy.entry().isPresent() && !SLOT_FIELDS.contains(field) && !lookupBesideListing);
    }

    private static boolean isFoundByJavaAlone(Difference difference) {
        return difference.field().equals("find") && difference.java().startsWith("found");
    }

    /** Returns what StormLib finds and lists in a copy, leaving out everything that only one pair of tables records. */
    private Set<String> entriesOf(ArchiveInput copy) throws IOException {
        Worker stormlib = workers.engines().stormlib();
        Set<String> entries = new HashSet<>();
        // Only the HET table takes both kinds of slash for the same.
        List<NameLookup> lookups = names.stream()
                .map(name -> new NameLookup(name.replace('/', '\\'), MpqEntry.NEUTRAL_LOCALE))
                .toList();
        if (stormlib.ask(EngineRequest.OPEN, copy).await().failure() == null) {
            List<Optional<MpqEntry>> found =
                    stormlib.ask(EngineRequest.FIND, lookups).await().value();
            List<MpqEntry> listed = stormlib.ask(EngineRequest.LIST, EngineRequest.NOTHING)
                    .await()
                    .value();
            if (found != null && listed != null) {
                found.forEach(entry -> entry.ifPresent(present -> entries.add("found " + describe(present))));
                listed.forEach(entry -> entries.add("listed " + describe(entry)));
            }
        }
        stormlib.ask(EngineRequest.CLOSE, EngineRequest.NOTHING).await();
        return entries;
    }

    private static String describe(MpqEntry entry) {
        return List.of(
                        entry.name(),
                        entry.blockIndex(),
                        entry.offset(),
                        entry.size(),
                        entry.storedSize(),
                        entry.flags())
                .toString();
    }
}

package io.stormbridge.parity.internal.compare;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.parity.internal.fault.EntryFaultRules;
import io.stormbridge.parity.internal.fault.Mismatch;
import io.stormbridge.parity.internal.fault.Mismatch.Place;
import io.stormbridge.parity.internal.fault.StoredSectors;
import io.stormbridge.parity.internal.worker.ContentBytes;
import io.stormbridge.parity.internal.worker.EngineFailure;
import io.stormbridge.parity.internal.worker.EnginePair;
import io.stormbridge.parity.internal.worker.EngineReply;
import io.stormbridge.parity.internal.worker.EngineRequest;
import io.stormbridge.parity.internal.worker.PerEngine;
import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Compares the content that the two engines give for an entry: read whole, streamed, read by name, and verified against
 * its checksums. It also counts the entries and bytes that were compared.
 */
final class ContentComparison {
    private final EnginePair engines;
    private final DifferenceCollector collector;
    private final EntryFaultRules rules;
    private final ExercisedFeatures features;
    private final Set<PerEngine<String>> compared = new HashSet<>();
    private int unreadable;
    private long bytes;

    ContentComparison(
            EnginePair engines, DifferenceCollector collector, EntryFaultRules rules, ExercisedFeatures features) {
        this.engines = engines;
        this.collector = collector;
        this.rules = rules;
        this.features = features;
    }

    int entries() {
        return compared.size();
    }

    int unreadable() {
        return unreadable;
    }

    long bytes() {
        return bytes;
    }

    /** Reads an entry whole and as a stream, unless that has been done. */
    void compare(String name, PerEngine<MpqEntry> entry) throws IOException {
        if (compared.add(entry.map(ContentComparison::identity))) {
            Place place = Place.of(name, entry);
            compareWhole(place, "read", engines.ask(EngineRequest.READ, entry));
            compareStreams(place, entry);
            cleanUpAfter(entry);
        }
    }

    void compareByName(PerEngine<String> name, PerEngine<MpqEntry> entry) throws IOException {
        compareWhole(Place.of(name.java(), entry), "readByName", engines.ask(EngineRequest.READ_BY_NAME, name));
        cleanUpAfter(entry);
    }

    /** A name matters to the content only as the source of its key. */
    private static String identity(MpqEntry entry) {
        return entry.blockIndex() + (entry.named() ? " " + StoredSectors.key(entry) : "");
    }

    private void cleanUpAfter(PerEngine<MpqEntry> entry) {
        if (rules.damagesMemory(entry.stormlib())) {
            engines.replaceStormLib();
        }
    }

    private void compareWhole(Place place, String field, PerEngine<EngineReply<ContentBytes>> answers)
            throws IOException {
        PerEngine<ContentBytes> whole = answers.map(ContentBytes::of);
        report(Mismatch.ofContent(place, field, whole, 0));
        report(Mismatch.ofFailures(place, field, failures(whole)));
    }

    private void compareStreams(Place place, PerEngine<MpqEntry> entry) throws IOException {
        PerEngine<ContentBytes> chunks =
                engines.ask(EngineRequest.FIRST_CHUNK, entry).map(ContentBytes::of);
        long position = 0;
        boolean differs = report(Mismatch.ofContent(place, "stream", chunks, position));
        while (chunks.java().streamGoesOn() && chunks.stormlib().streamGoesOn()) {
            position += ContentBytes.CHUNK;
            chunks = nextChunks();
            differs = differs || report(Mismatch.ofContent(place, "stream", chunks, position));
        }
        bytes += position
                + Math.min(chunks.java().array().length, chunks.stormlib().array().length);
        PerEngine<Optional<EngineFailure>> failures = failures(endings(chunks));
        report(Mismatch.ofFailures(place, "stream", failures));
        if (!failures.either(Optional::isPresent)) {
            features.addEntry(entry.stormlib(), rules.sectors());
            // Different bytes would only be reported a second time, as a different verdict.
            if (!differs && !rules.damagesMemory(entry.stormlib())) {
                report(collector
                        .values(place, "verify", engines.ask(EngineRequest.VERIFY, entry))
                        .filter(verdicts -> !verdicts.agree())
                        .map(verdicts -> Mismatch.of(place, "verify", verdicts)));
            }
        } else if (!failures.either(Optional::isEmpty)) {
            unreadable++;
        }
    }

    /** The damage that stopped one engine may lie just past the end of the other's chunk. */
    private PerEngine<ContentBytes> endings(PerEngine<ContentBytes> last) throws IOException {
        if (!last.either(ContentBytes::streamGoesOn) || last.either(ContentBytes::isFatal)) {
            return last;
        }
        PerEngine<ContentBytes> next = nextChunks();
        return last.java().streamGoesOn()
                ? new PerEngine<>(next.java(), last.stormlib())
                : new PerEngine<>(last.java(), next.stormlib());
    }

    private PerEngine<ContentBytes> nextChunks() throws IOException {
        return engines.ask(EngineRequest.NEXT_CHUNK, PerEngine.same(EngineRequest.NOTHING))
                .map(ContentBytes::of);
    }

    private static PerEngine<Optional<EngineFailure>> failures(PerEngine<ContentBytes> pieces) {
        return pieces.map(piece -> Optional.ofNullable(piece.failure()));
    }

    private boolean report(Optional<Mismatch> mismatch) throws IOException {
        if (mismatch.isPresent()) {
            collector.add(mismatch.get(), rules.explain(mismatch.get()));
        }
        return mismatch.isPresent();
    }
}

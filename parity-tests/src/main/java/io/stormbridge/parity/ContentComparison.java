package io.stormbridge.parity;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.parity.Mismatch.Place;
import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Compares the bytes of entries, by every way that the API has to read them, and keeps count. */
final class ContentComparison {
    private final EnginePair engines;
    private final Findings findings;
    private final EntryRules rules;
    private final Features features;
    private final Set<Both<String>> compared = new HashSet<>();
    private int unreadable;
    private long bytes;

    ContentComparison(EnginePair engines, Findings findings, EntryRules rules, Features features) {
        this.engines = engines;
        this.findings = findings;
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
    void compare(String name, Both<MpqEntry> entry) throws IOException {
        if (compared.add(entry.map(ContentComparison::identity))) {
            Place place = Place.of(name, entry);
            compareWhole(place, "read", engines.ask(Question.READ, entry));
            compareStreams(place, entry);
            cleanUpAfter(entry);
        }
    }

    void compareByName(Both<String> name, Both<MpqEntry> entry) throws IOException {
        compareWhole(Place.of(name.java(), entry), "readByName", engines.ask(Question.READ_BY_NAME, name));
        cleanUpAfter(entry);
    }

    /** A name matters to the content only as the source of its key. */
    private static String identity(MpqEntry entry) {
        return entry.blockIndex() + (entry.named() ? " " + StoredSectors.key(entry) : "");
    }

    private void cleanUpAfter(Both<MpqEntry> entry) {
        if (rules.damagesMemory(entry.stormlib())) {
            engines.replaceStormLib();
        }
    }

    private void compareWhole(Place place, String field, Both<Answer<Bytes>> answers) throws IOException {
        Both<Bytes> whole = answers.map(Bytes::of);
        report(Mismatch.ofContent(place, field, whole, 0));
        report(Mismatch.ofFailures(place, field, failures(whole)));
    }

    private void compareStreams(Place place, Both<MpqEntry> entry) throws IOException {
        Both<Bytes> chunks = engines.ask(Question.FIRST_CHUNK, entry).map(Bytes::of);
        long position = 0;
        boolean differs = report(Mismatch.ofContent(place, "stream", chunks, position));
        while (chunks.java().streamGoesOn() && chunks.stormlib().streamGoesOn()) {
            position += Bytes.CHUNK;
            chunks = nextChunks();
            differs = differs || report(Mismatch.ofContent(place, "stream", chunks, position));
        }
        bytes += position
                + Math.min(chunks.java().array().length, chunks.stormlib().array().length);
        Both<Optional<Failure>> failures = failures(endings(chunks));
        report(Mismatch.ofFailures(place, "stream", failures));
        if (!failures.either(Optional::isPresent)) {
            features.addEntry(entry.stormlib(), rules.sectors());
            // Different bytes would only be reported a second time, as a different verdict.
            if (!differs && !rules.damagesMemory(entry.stormlib())) {
                findings.compare(place, "verify", engines.ask(Question.VERIFY, entry));
            }
        } else if (!failures.either(Optional::isEmpty)) {
            unreadable++;
        }
    }

    /** The damage that stopped one engine may lie just past the end of the other's chunk. */
    private Both<Bytes> endings(Both<Bytes> last) throws IOException {
        if (!last.either(Bytes::streamGoesOn) || last.either(Bytes::isFatal)) {
            return last;
        }
        Both<Bytes> next = nextChunks();
        return last.java().streamGoesOn()
                ? new Both<>(next.java(), last.stormlib())
                : new Both<>(last.java(), next.stormlib());
    }

    private Both<Bytes> nextChunks() throws IOException {
        return engines.ask(Question.NEXT_CHUNK, Both.same(Question.NOTHING)).map(Bytes::of);
    }

    private static Both<Optional<Failure>> failures(Both<Bytes> pieces) {
        return pieces.map(piece -> Optional.ofNullable(piece.failure()));
    }

    private boolean report(Optional<Mismatch> mismatch) throws IOException {
        if (mismatch.isPresent()) {
            findings.add(mismatch.get(), rules.explain(mismatch.get()));
        }
        return mismatch.isPresent();
    }
}

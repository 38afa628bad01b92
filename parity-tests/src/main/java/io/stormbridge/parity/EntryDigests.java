package io.stormbridge.parity;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.internal.io.Messages;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Hashes what each name of one archive opens, once for each locale that it has. Of two entries with one name and
 * locale that is the one a game would load, and never its decoy.
 */
final class EntryDigests {
    record Row(String name, MpqEntry entry, Answer<String> sha256) {}

    private static final Failure UNREACHABLE = new Failure(
            MpqException.Reason.ENTRY_NOT_FOUND.name(), "the entry is listed, but its name does not open it");

    private final Subject engine;
    private final Input input;
    private final List<Row> rows = new ArrayList<>();
    private final Set<Lookup> done = new HashSet<>();
    private boolean open;

    EntryDigests(Subject engine, Input input) {
        this.engine = engine;
        this.input = input;
    }

    List<Row> read() throws IOException {
        Answer<List<MpqEntry>> listing = ask(Question.LIST, Question.NOTHING);
        if (listing.failure() == null) {
            for (MpqEntry entry : listing.get()) {
                addListed(entry);
            }
            addGivenNames(Lookups.locales(listing.get()));
        }
        engine.ask(Question.CLOSE, Question.NOTHING).await();
        Failure failure = listing.failure();
        if (failure != null) {
            throw new IOException(
                    Messages.line(input.label(), failure.isFatal() ? failure.toString() : failure.detail()));
        }
        return rows;
    }

    private void addListed(MpqEntry listed) throws IOException {
        Lookup lookup = new Lookup(listed.name(), listed.locale());
        if (!done.add(lookup.folded())) {
            return;
        }
        Answer<List<Optional<MpqEntry>>> found =
                listed.named() ? ask(Question.FIND, List.of(lookup)) : Answer.of(List.of(Optional.of(listed)));
        Failure failure = found.failure();
        if (failure == null && found.get().get(0).isPresent()) {
            MpqEntry entry = found.get().get(0).orElseThrow();
            rows.add(new Row(listed.name(), entry, sha256(entry)));
        } else {
            rows.add(new Row(listed.name(), listed, Answer.failed(failure == null ? UNREACHABLE : failure)));
        }
    }

    /** A listing shows one name for a block that several names lead to. */
    private void addGivenNames(List<Integer> locales) throws IOException {
        for (String name : input.options().names()) {
            List<Lookup> lookups =
                    locales.stream().map(locale -> new Lookup(name, locale)).toList();
            Answer<List<Optional<MpqEntry>>> found = ask(Question.FIND, lookups);
            List<Optional<MpqEntry>> entries = found.failure() == null ? found.get() : List.of();
            for (MpqEntry entry : entries.stream().flatMap(Optional::stream).toList()) {
                if (done.add(new Lookup(name, entry.locale()).folded())) {
                    rows.add(new Row(name, entry, sha256(entry)));
                }
            }
        }
    }

    private Answer<String> sha256(MpqEntry entry) throws IOException {
        MessageDigest digest = newDigest();
        Bytes chunk = Bytes.of(ask(Question.FIRST_CHUNK, entry));
        digest.update(chunk.array());
        while (chunk.streamGoesOn()) {
            chunk = Bytes.of(ask(Question.NEXT_CHUNK, Question.NOTHING));
            digest.update(chunk.array());
        }
        Failure failure = chunk.failure();
        return failure == null ? Answer.of(HexFormat.of().formatHex(digest.digest())) : Answer.failed(failure);
    }

    /** Opens the archive for the first question, and again after a crash. */
    private <Q, A> Answer<A> ask(Question<Q, A> question, Q argument) throws IOException {
        Failure failure = open ? null : engine.ask(Question.OPEN, input).await().failure();
        if (failure != null) {
            return Answer.failed(failure);
        }
        Answer<A> answer = engine.ask(question, argument).await();
        open = !answer.isFatal();
        return answer;
    }

    private static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every JDK has SHA-256", e);
        }
    }
}

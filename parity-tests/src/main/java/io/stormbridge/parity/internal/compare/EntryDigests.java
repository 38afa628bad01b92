package io.stormbridge.parity.internal.compare;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.parity.internal.worker.ArchiveInput;
import io.stormbridge.parity.internal.worker.ContentBytes;
import io.stormbridge.parity.internal.worker.EngineEndpoint;
import io.stormbridge.parity.internal.worker.EngineFailure;
import io.stormbridge.parity.internal.worker.EngineReply;
import io.stormbridge.parity.internal.worker.EngineRequest;
import io.stormbridge.parity.internal.worker.NameLookup;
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
 * Computes the SHA-256 of each entry of one archive with one engine, for a manifest. There is one row for each name and
 * locale. When a protected map has two entries with the same name and locale, the row is for the one that a game would
 * load.
 */
public final class EntryDigests {
    public record Row(String name, MpqEntry entry, EngineReply<String> sha256) {}

    private static final EngineFailure UNREACHABLE = new EngineFailure(
            MpqException.Reason.ENTRY_NOT_FOUND.name(), "the entry is listed, but its name does not open it");

    private final EngineEndpoint engine;
    private final ArchiveInput input;
    private final List<Row> rows = new ArrayList<>();
    private final Set<NameLookup> done = new HashSet<>();
    private boolean open;

    public EntryDigests(EngineEndpoint engine, ArchiveInput input) {
        this.engine = engine;
        this.input = input;
    }

    public List<Row> read() throws IOException {
        EngineReply<List<MpqEntry>> listing = ask(EngineRequest.LIST, EngineRequest.NOTHING);
        if (listing.failure() == null) {
            for (MpqEntry entry : listing.get()) {
                addListed(entry);
            }
            addGivenNames(LookupChooser.locales(listing.get()));
        }
        engine.ask(EngineRequest.CLOSE, EngineRequest.NOTHING).await();
        EngineFailure failure = listing.failure();
        if (failure != null) {
            throw new IOException(
                    SafeMessages.line(input.label(), failure.isFatal() ? failure.toString() : failure.detail()));
        }
        return rows;
    }

    private void addListed(MpqEntry listed) throws IOException {
        NameLookup lookup = new NameLookup(listed.name(), listed.locale());
        if (!done.add(lookup.folded())) {
            return;
        }
        EngineReply<List<Optional<MpqEntry>>> found = listed.named()
                ? ask(EngineRequest.FIND, List.of(lookup))
                : EngineReply.of(List.of(Optional.of(listed)));
        EngineFailure failure = found.failure();
        if (failure == null && found.get().get(0).isPresent()) {
            MpqEntry entry = found.get().get(0).orElseThrow();
            rows.add(new Row(listed.name(), entry, sha256(entry)));
        } else {
            rows.add(new Row(listed.name(), listed, EngineReply.failed(failure == null ? UNREACHABLE : failure)));
        }
    }

    /** A listing shows one name for a block that several names lead to. */
    private void addGivenNames(List<Integer> locales) throws IOException {
        for (String name : input.options().names()) {
            List<NameLookup> lookups =
                    locales.stream().map(locale -> new NameLookup(name, locale)).toList();
            EngineReply<List<Optional<MpqEntry>>> found = ask(EngineRequest.FIND, lookups);
            List<Optional<MpqEntry>> entries = found.failure() == null ? found.get() : List.of();
            for (MpqEntry entry : entries.stream().flatMap(Optional::stream).toList()) {
                if (done.add(new NameLookup(name, entry.locale()).folded())) {
                    rows.add(new Row(name, entry, sha256(entry)));
                }
            }
        }
    }

    private EngineReply<String> sha256(MpqEntry entry) throws IOException {
        MessageDigest digest = newDigest();
        ContentBytes chunk = ContentBytes.of(ask(EngineRequest.FIRST_CHUNK, entry));
        digest.update(chunk.array());
        while (chunk.streamGoesOn()) {
            chunk = ContentBytes.of(ask(EngineRequest.NEXT_CHUNK, EngineRequest.NOTHING));
            digest.update(chunk.array());
        }
        EngineFailure failure = chunk.failure();
        return failure == null
                ? EngineReply.of(HexFormat.of().formatHex(digest.digest()))
                : EngineReply.failed(failure);
    }

    /** Opens the archive for the first question, and again after a crash. */
    private <Q, A> EngineReply<A> ask(EngineRequest<Q, A> question, Q argument) throws IOException {
        EngineFailure failure =
                open ? null : engine.ask(EngineRequest.OPEN, input).await().failure();
        if (failure != null) {
            return EngineReply.failed(failure);
        }
        EngineReply<A> answer = engine.ask(question, argument).await();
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

package io.stormbridge.parity.internal.worker;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqInfo;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * One kind of request to an engine, such as opening an archive or reading an entry. Each constant says how the request
 * is carried out, and how its argument (of type {@code Q}) and its answer (of type {@code A}) cross the pipe.
 */
public record EngineRequest<Q, A>(WireCodec<Q> argument, WireCodec<A> result, Handler<Q, A> handler) {
    interface Handler<Q, A> {
        A apply(EngineSession session, Q argument) throws IOException;
    }

    /** The argument of a question that needs none. */
    public static final Boolean NOTHING = true;

    static final EngineRequest<Boolean, List<String>> IDENTIFY =
            new EngineRequest<>(WireCodec.BOOLEAN, WireCodec.TEXT.list(), (session, nothing) -> session.identify());
    public static final EngineRequest<ArchiveInput, MpqInfo> OPEN =
            new EngineRequest<>(WireCodec.INPUT, WireCodec.INFO, EngineSession::open);
    public static final EngineRequest<Boolean, List<MpqEntry>> LIST = new EngineRequest<>(
            WireCodec.BOOLEAN,
            WireCodec.ENTRY.list(),
            (session, nothing) -> session.archive().entries());
    public static final EngineRequest<List<NameLookup>, List<Optional<MpqEntry>>> FIND = new EngineRequest<>(
            WireCodec.LOOKUP.list(), WireCodec.ENTRY.optional().list(), EngineSession::find);
    public static final EngineRequest<MpqEntry, ContentBytes> READ = new EngineRequest<>(
            WireCodec.ENTRY,
            WireCodec.BYTES,
            (session, entry) -> new ContentBytes(session.archive().read(entry)));
    public static final EngineRequest<String, ContentBytes> READ_BY_NAME = new EngineRequest<>(
            WireCodec.TEXT,
            WireCodec.BYTES,
            (session, name) -> new ContentBytes(session.archive().read(name)));
    public static final EngineRequest<MpqEntry, ContentBytes> FIRST_CHUNK =
            new EngineRequest<>(WireCodec.ENTRY, WireCodec.BYTES, EngineSession::firstChunk);
    public static final EngineRequest<Boolean, ContentBytes> NEXT_CHUNK =
            new EngineRequest<>(WireCodec.BOOLEAN, WireCodec.BYTES, (session, nothing) -> session.nextChunk());
    public static final EngineRequest<MpqEntry, String> VERIFY =
            new EngineRequest<>(WireCodec.ENTRY, WireCodec.TEXT, EngineSession::verify);
    public static final EngineRequest<Boolean, String> SIGNATURE =
            new EngineRequest<>(WireCodec.BOOLEAN, WireCodec.TEXT, (session, nothing) -> session.signature());
    public static final EngineRequest<Boolean, Boolean> CLOSE =
            new EngineRequest<>(WireCodec.BOOLEAN, WireCodec.BOOLEAN, (session, nothing) -> {
                session.closeArchive();
                return nothing;
            });

    /** A question crosses the pipe as its index here. */
    static final List<EngineRequest<?, ?>> ALL =
            List.of(IDENTIFY, OPEN, LIST, FIND, READ, READ_BY_NAME, FIRST_CHUNK, NEXT_CHUNK, VERIFY, SIGNATURE, CLOSE);
}

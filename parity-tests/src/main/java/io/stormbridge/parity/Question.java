package io.stormbridge.parity;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqInfo;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** One thing that an engine can be asked, with an argument of type {@code Q} and an answer of type {@code A}. */
record Question<Q, A>(Codec<Q> argument, Codec<A> result, Handler<Q, A> handler) {
    interface Handler<Q, A> {
        A apply(Session session, Q argument) throws IOException;
    }

    /** The argument of a question that needs none. */
    static final Boolean NOTHING = true;

    static final Question<Boolean, List<String>> IDENTIFY =
            new Question<>(Codec.BOOLEAN, Codec.TEXT.list(), (session, nothing) -> session.identify());
    static final Question<Input, MpqInfo> OPEN = new Question<>(Codec.INPUT, Codec.INFO, Session::open);
    static final Question<Boolean, List<MpqEntry>> LIST = new Question<>(
            Codec.BOOLEAN,
            Codec.ENTRY.list(),
            (session, nothing) -> session.archive().entries());
    static final Question<List<Lookup>, List<Optional<MpqEntry>>> FIND =
            new Question<>(Codec.LOOKUP.list(), Codec.ENTRY.optional().list(), Session::find);
    static final Question<MpqEntry, Bytes> READ = new Question<>(
            Codec.ENTRY,
            Codec.BYTES,
            (session, entry) -> new Bytes(session.archive().read(entry)));
    static final Question<String, Bytes> READ_BY_NAME = new Question<>(
            Codec.TEXT,
            Codec.BYTES,
            (session, name) -> new Bytes(session.archive().read(name)));
    static final Question<MpqEntry, Bytes> FIRST_CHUNK = new Question<>(Codec.ENTRY, Codec.BYTES, Session::firstChunk);
    static final Question<Boolean, Bytes> NEXT_CHUNK =
            new Question<>(Codec.BOOLEAN, Codec.BYTES, (session, nothing) -> session.nextChunk());
    static final Question<MpqEntry, String> VERIFY = new Question<>(Codec.ENTRY, Codec.TEXT, Session::verify);
    static final Question<Boolean, String> SIGNATURE =
            new Question<>(Codec.BOOLEAN, Codec.TEXT, (session, nothing) -> session.signature());
    static final Question<Boolean, Boolean> CLOSE = new Question<>(Codec.BOOLEAN, Codec.BOOLEAN, (session, nothing) -> {
        session.closeArchive();
        return nothing;
    });

    /** A question crosses the pipe as its index here. */
    static final List<Question<?, ?>> ALL =
            List.of(IDENTIFY, OPEN, LIST, FIND, READ, READ_BY_NAME, FIRST_CHUNK, NEXT_CHUNK, VERIFY, SIGNATURE, CLOSE);
}

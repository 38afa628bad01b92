package io.stormbridge.parity.internal.worker;

import java.io.Closeable;
import java.io.IOException;

/**
 * Something that answers requests with one engine, about one archive at a time. An {@link EngineSession} does so in
 * this process, and a {@link Worker} in a child process.
 */
public interface EngineEndpoint extends Closeable {
    /** An answer that may still be on its way. It must be awaited before the next question. */
    interface Pending<A> {
        EngineReply<A> await();
    }

    /** Throws only when the engine cannot be started; its crash or hang is an answer. */
    <Q, A> Pending<A> ask(EngineRequest<Q, A> question, Q argument) throws IOException;

    @Override
    void close();
}

package io.stormbridge.parity;

import java.io.Closeable;
import java.io.IOException;

/** An engine that answers questions about one archive at a time, in this process or in a worker. */
interface Subject extends Closeable {
    /** An answer that may still be on its way. It must be awaited before the next question. */
    interface Pending<A> {
        Answer<A> await();
    }

    /** Throws only when the engine cannot be started; its crash or hang is an answer. */
    <Q, A> Pending<A> ask(Question<Q, A> question, Q argument) throws IOException;

    @Override
    void close();
}

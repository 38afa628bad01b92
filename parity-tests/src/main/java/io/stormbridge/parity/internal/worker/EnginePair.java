package io.stormbridge.parity.internal.worker;

import io.stormbridge.mpq.MpqInfo;
import java.io.IOException;

/**
 * Sends each request about one archive to both workers, which work on it at the same time. After a crash or a hang it
 * opens the archive again in both. After 16 crashes or hangs it gives up on the rest of the archive.
 */
public final class EnginePair {
    /** A restart costs a JVM's start or the whole time limit, and one file can hold a million bad entries. */
    static final int MAX_BREAKDOWNS = 16;

    /** The rest of the archive cannot be compared. */
    public static final class Abandoned extends IOException {
        private static final long serialVersionUID = 1L;

        Abandoned(String why) {
            super(why);
        }
    }

    private final PerEngine<Worker> workers;
    private final PerEngine<ArchiveInput> inputs;
    private int breakdowns;
    private boolean open;

    public EnginePair(PerEngine<Worker> workers, PerEngine<ArchiveInput> inputs) {
        this.workers = workers;
        this.inputs = inputs;
    }

    public PerEngine<EngineReply<MpqInfo>> open() throws IOException {
        PerEngine<EngineReply<MpqInfo>> answers = exchange(EngineRequest.OPEN, inputs);
        open = !answers.either(answer -> answer.failure() != null);
        return answers;
    }

    /** After a breakdown both engines open the archive again, so that neither remembers more than the other. */
    public <Q, A> PerEngine<EngineReply<A>> ask(EngineRequest<Q, A> question, PerEngine<Q> arguments)
            throws IOException {
        if (breakdowns >= MAX_BREAKDOWNS) {
            throw new Abandoned("not compared after " + MAX_BREAKDOWNS + " crashes or hangs");
        }
        if (!open && open().either(answer -> answer.failure() != null)) {
            throw new Abandoned("not compared, since the archive did not open a second time");
        }
        return exchange(question, arguments);
    }

    public int breakdowns() {
        return breakdowns;
    }

    /** Makes both engines open the archive again before the next request, and so forget what they have learned. */
    public void reopen() {
        open = false;
    }

    /** Gives StormLib a new process, after work that is known to damage its memory. */
    public void replaceStormLib() {
        workers.stormlib().close();
        open = false;
    }

    public PerEngine<EngineReply<Boolean>> close() throws IOException {
        return exchange(EngineRequest.CLOSE, PerEngine.same(EngineRequest.NOTHING));
    }

    private <Q, A> PerEngine<EngineReply<A>> exchange(EngineRequest<Q, A> question, PerEngine<Q> arguments)
            throws IOException {
        EngineEndpoint.Pending<A> java = workers.java().ask(question, arguments.java());
        EngineEndpoint.Pending<A> stormlib = workers.stormlib().ask(question, arguments.stormlib());
        PerEngine<EngineReply<A>> answers = new PerEngine<>(java.await(), stormlib.await());
        if (answers.either(EngineReply::isFatal)) {
            breakdowns++;
            open = false;
        }
        return answers;
    }
}

package io.stormbridge.parity;

import io.stormbridge.mpq.MpqInfo;
import java.io.IOException;

/** One archive open in both workers, which work on each question at the same time. */
final class EnginePair {
    /** A restart costs a JVM's start or the whole time limit, and one file can hold a million bad entries. */
    static final int MAX_BREAKDOWNS = 16;

    /** The rest of the archive cannot be compared. */
    static final class Abandoned extends IOException {
        private static final long serialVersionUID = 1L;

        Abandoned(String why) {
            super(why);
        }
    }

    private final Both<Worker> workers;
    private final Both<Input> inputs;
    private int breakdowns;
    private boolean open;

    EnginePair(Both<Worker> workers, Both<Input> inputs) {
        this.workers = workers;
        this.inputs = inputs;
    }

    Both<Answer<MpqInfo>> open() throws IOException {
        Both<Answer<MpqInfo>> answers = exchange(Question.OPEN, inputs);
        open = !answers.either(answer -> answer.failure() != null);
        return answers;
    }

    /** After a breakdown both engines open the archive again, so that neither remembers more than the other. */
    <Q, A> Both<Answer<A>> ask(Question<Q, A> question, Both<Q> arguments) throws IOException {
        if (breakdowns >= MAX_BREAKDOWNS) {
            throw new Abandoned("not compared after " + MAX_BREAKDOWNS + " crashes or hangs");
        }
        if (!open && open().either(answer -> answer.failure() != null)) {
            throw new Abandoned("not compared, since the archive did not open a second time");
        }
        return exchange(question, arguments);
    }

    int breakdowns() {
        return breakdowns;
    }

    /** Gives StormLib a new process, after work that is known to damage its memory. */
    void replaceStormLib() {
        workers.stormlib().close();
        open = false;
    }

    Both<Answer<Boolean>> close() throws IOException {
        return exchange(Question.CLOSE, Both.same(Question.NOTHING));
    }

    private <Q, A> Both<Answer<A>> exchange(Question<Q, A> question, Both<Q> arguments) throws IOException {
        Subject.Pending<A> java = workers.java().ask(question, arguments.java());
        Subject.Pending<A> stormlib = workers.stormlib().ask(question, arguments.stormlib());
        Both<Answer<A>> answers = new Both<>(java.await(), stormlib.await());
        if (answers.either(Answer::isFatal)) {
            breakdowns++;
            open = false;
        }
        return answers;
    }
}

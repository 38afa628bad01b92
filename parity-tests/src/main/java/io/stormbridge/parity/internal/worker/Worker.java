package io.stormbridge.parity.internal.worker;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs an engine in a child process and sends it requests. The process is reused between archives. After a crash or a
 * hang, the next request starts a new one.
 */
public final class Worker implements EngineEndpoint {
    /** Starting a JVM on a busy machine is not held against the time limit. */
    private static final Duration START_LIMIT = Duration.ofMinutes(1);

    private final WorkerLaunch launch;
    private final Duration timeLimit;
    private @Nullable WorkerProcess process;
    private List<String> identity = List.of();

    public Worker(WorkerLaunch launch, Duration timeLimit) {
        if (timeLimit.toMillis() <= 0) {
            throw new IllegalArgumentException("the time limit must be a millisecond or more");
        }
        this.launch = launch;
        this.timeLimit = timeLimit;
    }

    /** Starts the process unless it runs, and returns what it answered to {@link EngineRequest#IDENTIFY}. */
    public List<String> start() throws IOException {
        running();
        return identity;
    }

    @Override
    public <Q, A> Pending<A> ask(EngineRequest<Q, A> question, Q argument) throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("interrupted");
        }
        WorkerProcess asked = running();
        asked.send(question, argument, timeLimit);
        return () -> {
            EngineReply<A> answer = asked.receive(question, timeLimit);
            if (answer.isFatal()) {
                close();
            }
            return answer;
        };
    }

    private WorkerProcess running() throws IOException {
        if (process != null) {
            return process;
        }
        WorkerProcess started;
        try {
            started = new WorkerProcess(launch);
        } catch (IOException e) {
            throw unavailable("cannot start a worker process: " + SafeMessages.cause(e));
        }
        started.send(EngineRequest.IDENTIFY, EngineRequest.NOTHING, START_LIMIT);
        EngineReply<List<String>> answer = started.receive(EngineRequest.IDENTIFY, START_LIMIT);
        EngineFailure failure = answer.failure();
        if (failure != null) {
            started.stop();
            throw unavailable(failure.detail());
        }
        identity = answer.get();
        process = started;
        return started;
    }

    private MpqException unavailable(String detail) {
        return new MpqException(MpqException.Reason.ENGINE_UNAVAILABLE, launch.engine(), detail);
    }

    /** Stops the process. The next question starts another. */
    @Override
    public void close() {
        if (process != null) {
            process.stop();
            process = null;
        }
    }
}

package io.stormbridge.parity.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.internal.OperatingSystem;
import io.stormbridge.internal.TemporaryFolder;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The parent's connection to one worker process, from its start to its end. It sends requests and reads replies, kills
 * the process when it passes the time limit, and works out why a dead process died.
 */
final class WorkerProcess {
    private static final int REPORT_BYTES = 1024;
    private static final int SIGNAL_BASE = 128;
    private static final long EXIT_MILLIS = 2000;
    private static final long NO_DEADLINE = Long.MIN_VALUE;
    private static final long WATCH_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final Pattern FATAL_ERROR = Pattern.compile(
            "#\\s+(SIG[A-Z]+|EXCEPTION_\\w+).*Problematic frame:\\s+# \\w\\s+([^\\r\\n]*)", Pattern.DOTALL);

    private final Process process;
    private final Path folder;
    private final DataOutputStream questions;
    private final DataInputStream answers;
    private final Thread errorReader;
    private final Thread watchdog = daemon(this::watch, "parity-watchdog");
    private final AtomicLong deadline = new AtomicLong(NO_DEADLINE);
    private volatile String lastErrorLine = "";
    private volatile boolean timedOut;
    private String fatalError = "";

    WorkerProcess(WorkerLaunch launch) throws IOException {
        folder = TemporaryFolder.create("stormbridge-worker-");
        try {
            process = launch.start(folder);
        } catch (IOException e) {
            WorkerLaunch.deleteFolder(folder);
            throw e;
        }
        questions = new DataOutputStream(process.getOutputStream());
        answers = new DataInputStream(process.getInputStream());
        watchdog.start();
        errorReader = daemon(this::readErrors, "parity-stderr");
        errorReader.start();
    }

    <Q> void send(EngineRequest<Q, ?> question, Q argument, Duration limit) {
        killAfter(limit);
        try {
            questions.write(EngineRequest.ALL.indexOf(question));
            question.argument().write(questions, argument);
            questions.flush();
        } catch (IOException e) {
            // The worker is dead, and receive says of what.
        } finally {
            callOffKill();
        }
    }

    /** The limit counts from this call, so that waiting for the other engine is not held against this one. */
    <A> EngineReply<A> receive(EngineRequest<?, A> question, Duration limit) {
        killAfter(limit);
        try {
            if (answers.readInt() == WorkerMain.ANSWER_MARK) {
                EngineReply<A> answer = question.result().answer().read(answers);
                if (callOffKill()) {
                    return answer;
                }
            } else {
                readFatalError();
            }
            return EngineReply.failed(causeOfDeath(limit));
        } catch (IOException e) {
            return EngineReply.failed(causeOfDeath(limit));
        } finally {
            callOffKill();
        }
    }

    /** A worker holds nothing worth saving, and one with a damaged heap may never exit by itself. */
    void stop() {
        process.destroyForcibly().onExit().join();
        watchdog.interrupt();
        WorkerLaunch.deleteFolder(folder);
    }

    private void killAfter(Duration limit) {
        deadline.set(System.nanoTime() + TimeUnit.NANOSECONDS.convert(limit));
    }

    /** Returns whether that came in time. */
    private boolean callOffKill() {
        return deadline.getAndSet(NO_DEADLINE) != NO_DEADLINE;
    }

    /** Polls, since waking a timer for each question costs more than most answers do. */
    private void watch() {
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(WATCH_NANOS);
            long due = deadline.get();
            if (due != NO_DEADLINE && System.nanoTime() - due > 0 && deadline.compareAndSet(due, NO_DEADLINE)) {
                timedOut = true;
                process.toHandle().destroyForcibly();
            }
        }
    }

    private void readFatalError() throws IOException {
        String report = new String(answers.readNBytes(REPORT_BYTES), UTF_8);
        Matcher match = FATAL_ERROR.matcher(report);
        fatalError = match.find()
                ? match.group(1) + " in " + match.group(2).strip()
                : "the worker wrote " + report.replaceAll("[#\\s]+", " ").strip();
    }

    private EngineFailure causeOfDeath(Duration limit) {
        if (!fatalError.isEmpty()) {
            return new EngineFailure(EngineFailure.CRASH, fatalError);
        }
        if (timedOut) {
            return new EngineFailure(EngineFailure.HANG, "no answer in " + limit.toMillis() + " ms");
        }
        String how = "the worker stopped answering";
        try {
            if (process.waitFor(EXIT_MILLIS, TimeUnit.MILLISECONDS)) {
                errorReader.join(EXIT_MILLIS);
                int code = process.exitValue();
                boolean signal = code > SIGNAL_BASE && !OperatingSystem.isWindows();
                how = signal ? "signal " + (code - SIGNAL_BASE) : "exit code " + code;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return new EngineFailure(EngineFailure.CRASH, lastErrorLine.isEmpty() ? how : how + ", " + lastErrorLine);
    }

    /** A failed assertion and a damaged heap are both told in one line on standard error. */
    private void readErrors() {
        byte[] buffer = new byte[REPORT_BYTES];
        try (InputStream errors = process.getErrorStream()) {
            String tail = "";
            for (int count = errors.read(buffer); count >= 0; count = errors.read(buffer)) {
                tail += new String(buffer, 0, count, UTF_8);
                tail = tail.substring(Math.max(0, tail.length() - REPORT_BYTES));
                tail.lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("\t"))
                        .forEach(line -> lastErrorLine = line);
            }
        } catch (IOException e) {
            // Stopping the worker closes the pipe.
        }
    }

    private static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }
}

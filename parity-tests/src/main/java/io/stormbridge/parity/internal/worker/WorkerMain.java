package io.stormbridge.parity.internal.worker;

import io.stormbridge.mpq.MpqEngine;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The main class of a worker process. It reads requests from standard input, and writes its engine's replies to
 * standard output. It exits when its parent does.
 */
final class WorkerMain {
    /** Starts every answer. It is no text, so it tells an answer from a dying JVM's report on the same pipe. */
    static final int ANSWER_MARK = 0xF5_00_A1_9B;

    private static final int PIPE_BYTES = 1 << 16;
    private static final long PARENT_CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private WorkerMain() {}

    /** Takes the engine's name, the parent's process id and the worker's own temporary folder. */
    public static void main(String[] args) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> WorkerLaunch.deleteFolder(Path.of(args[2]))));
        exitWithParent(Long.parseLong(args[1]));
        System.setOut(System.err);
        try (var in = new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in), PIPE_BYTES));
                var out = new DataOutputStream(
                        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), PIPE_BYTES));
                EngineSession session = new EngineSession(MpqEngine.named(args[0]))) {
            for (int index = in.read(); index >= 0; index = in.read()) {
                serve(session, EngineRequest.ALL.get(index), in, out);
            }
        } catch (IOException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    private static <Q, A> void serve(
            EngineSession session, EngineRequest<Q, A> question, DataInputStream in, DataOutputStream out)
            throws IOException {
        EngineReply<A> answer =
                session.ask(question, question.argument().read(in)).await();
        out.writeInt(ANSWER_MARK);
        question.result().answer().write(out, answer);
        out.flush();
    }

    /** A hung engine never gets back to the pipe to see that it has closed. */
    private static void exitWithParent(long parent) {
        Thread watcher = new Thread(() -> {
            while (ProcessHandle.current()
                    .parent()
                    .filter(p -> p.pid() == parent)
                    .isPresent()) {
                LockSupport.parkNanos(PARENT_CHECK_NANOS);
            }
            System.exit(1);
        });
        watcher.setDaemon(true);
        watcher.start();
    }
}

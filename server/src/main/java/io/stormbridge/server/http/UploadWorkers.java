package io.stormbridge.server.http;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/**
 * The pool of threads that parses and draws uploads once they have fully arrived. A request gets status 503 if the
 * queue is full, or if its work passes the deadline.
 */
final class UploadWorkers implements AutoCloseable {
    interface Job {
        /** Does the work. A loop that can run long asks {@code abandoned} whether anyone still waits for it. */
        HttpReply run(BooleanSupplier abandoned) throws IOException;
    }

    private final ExecutorService threads;
    private final Semaphore places;
    private final ServiceLimits limits;

    UploadWorkers(int count, ServiceLimits limits) {
        this.threads = Executors.newFixedThreadPool(count, task -> daemon(task, "stormbridge-worker"));
        this.places = new Semaphore(limits.requests());
        this.limits = limits;
    }

    static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    int inFlight() {
        return limits.requests() - places.availablePermits();
    }

    /**
     * Queues a job. Past the deadline the client gets its answer, but the job keeps its place until it ends: an
     * interrupt would close the files of the game data for every thread.
     */
    CompletableFuture<HttpReply> submit(Job job) {
        if (!places.tryAcquire()) {
            throw HttpProblem.unavailable(
                    "busy", "the limit of " + limits.requests() + " requests in flight is reached");
        }
        CompletableFuture<HttpReply> result = new CompletableFuture<>();
        long millis = limits.workTime().toMillis();
        CompletableFuture<HttpReply> timed = result.orTimeout(millis, TimeUnit.MILLISECONDS)
                .exceptionallyCompose(e -> CompletableFuture.failedFuture(
                        e instanceof TimeoutException
                                ? HttpProblem.unavailable("timeout", "the work passed the limit of " + millis + " ms")
                                : e));
        threads.execute(() -> run(job, result));
        return timed;
    }

    /** The place is free before the answer leaves, so a client that keeps to the limit is never refused. */
    private void run(Job job, CompletableFuture<HttpReply> result) {
        try {
            HttpReply reply;
            try {
                if (result.isDone()) {
                    return;
                }
                reply = job.run(result::isDone);
            } finally {
                places.release();
            }
            result.complete(reply);
        } catch (IOException | RuntimeException | Error e) {
            result.completeExceptionally(e);
        }
    }

    @Override
    public void close() {
        threads.shutdown();
    }
}

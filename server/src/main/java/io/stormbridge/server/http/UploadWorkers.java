package io.stormbridge.server.http;

import io.stormbridge.internal.Cancellation;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * The pool of threads that parses and draws uploads once they have fully arrived. A request gets status 503 if the
 * queue is full, or if its work passes the deadline.
 */
final class UploadWorkers implements AutoCloseable {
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
     * Queues a job. At the deadline the client gets its answer, and the job stops at its next {@link
     * Cancellation#check}, which frees its thread and its place. A job that is still waiting then never starts.
     */
    CompletableFuture<HttpReply> submit(Cancellation.Work<HttpReply> job) {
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
    private void run(Cancellation.Work<HttpReply> job, CompletableFuture<HttpReply> result) {
        try {
            HttpReply reply;
            try {
                if (result.isDone()) {
                    return;
                }
                reply = Cancellation.run(result::isDone, job);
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

package io.stormbridge.server.http;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.ee10.servlet.HttpOutput;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Callback;

/**
 * Receives the body of one request and sends its answer, within the limits on size, time and memory. It uses Jetty's
 * callbacks in place of blocking reads and writes, so a slow client occupies no thread.
 */
final class NonBlockingExchange {
    /** A client that is still sending would see a reset in place of an early refusal, so it gets time to finish. */
    private static final long LINGER_MILLIS = 2000;

    private static final byte[] EMPTY = {};

    private final Context context;
    private final Request request;
    private final ServiceLimits limits;
    private final BufferBudget budget;
    private final BufferBudget.Share upload;
    private final CompletableFuture<byte[]> body = new CompletableFuture<>();
    private final CompletableFuture<Boolean> drained = new CompletableFuture<>();
    private byte[] buffer = EMPTY;
    private int length;
    private boolean reading;
    private boolean finished;

    NonBlockingExchange(Context context, ServiceLimits limits, BufferBudget budget) {
        this.context = context;
        this.request = ServletContextRequest.getServletContextRequest(context.req());
        this.limits = limits;
        this.budget = budget;
        this.upload = budget.open(() -> body.completeExceptionally(noRoom()));
    }

    /** Collects the body. It fails with a {@link HttpProblem}. */
    CompletableFuture<byte[]> receive() {
        if (request.getLength() > limits.uploadBytes()) {
            throw tooLarge();
        }
        String coding = context.header("Content-Encoding");
        if (coding != null && !coding.equalsIgnoreCase("identity")) {
            throw HttpProblem.of(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE_415, "send the file as it is, with no Content-Encoding");
        }
        read();
        return body.orTimeout(limits.transferTime().toMillis(), TimeUnit.MILLISECONDS)
                .exceptionallyCompose(
                        e -> CompletableFuture.failedFuture(e instanceof TimeoutException ? tooSlow() : e));
    }

    /** Sends the answer. The result completes when the exchange is over, whether or not the client took it. */
    CompletableFuture<Boolean> send(HttpReply wanted) {
        boolean drain = endUpload();
        CompletableFuture<Boolean> sent = new CompletableFuture<>();
        BufferBudget.Share answer = budget.open(() -> sent.complete(false));
        boolean fits = wanted.status() != HttpStatus.OK_200 || !isUpload() || answer.grow(wanted.body().length);
        write(fits ? wanted : noRoom().reply(), sent);
        return sent.completeOnTimeout(false, limits.transferTime().toMillis(), TimeUnit.MILLISECONDS)
                .thenCompose(taken -> {
                    answer.close();
                    return taken && drain ? linger() : CompletableFuture.completedFuture(taken);
                })
                .thenApply(this::finish);
    }

    private boolean isUpload() {
        return request.getMethod().equals("POST");
    }

    /** Returns whether the client may be sending: one that waits for 100 Continue is not. */
    private synchronized boolean endUpload() {
        body.cancel(false);
        buffer = EMPTY;
        upload.close();
        return isUpload() && (reading || context.header("Expect") == null);
    }

    private void write(HttpReply reply, CompletableFuture<Boolean> sent) {
        try {
            context.status(reply.status());
            reply.headers().forEach(context::header);
            ((HttpOutput) context.res().getOutputStream())
                    .sendContent(
                            ByteBuffer.wrap(reply.body()),
                            Callback.from(() -> sent.complete(true), failure -> sent.complete(false)));
        } catch (IOException | IllegalStateException e) {
            sent.complete(false);
        }
    }

    private synchronized CompletableFuture<Boolean> linger() {
        if (!reading) {
            read();
        }
        return drained.completeOnTimeout(false, LINGER_MILLIS, TimeUnit.MILLISECONDS);
    }

    private boolean finish(boolean clean) {
        synchronized (this) {
            finished = true;
        }
        if (!clean) {
            request.getConnectionMetaData().getConnection().getEndPoint().close();
        }
        return clean;
    }

    /** Takes what has arrived, and asks to be called when there is more. After a refusal the bytes are dropped. */
    private synchronized void read() {
        reading = true;
        while (!finished) {
            Content.Chunk chunk = request.read();
            if (chunk == null) {
                request.demand(this::read);
                return;
            }
            if (Content.Chunk.isFailure(chunk)) {
                drained.complete(false);
                body.completeExceptionally(
                        chunk.getFailure() instanceof TimeoutException
                                ? tooSlow()
                                : HttpProblem.badRequest("the upload was cut short or is malformed"));
                return;
            }
            boolean last = chunk.isLast();
            append(chunk.getByteBuffer());
            chunk.release();
            if (last) {
                drained.complete(true);
                if (!body.isDone()) {
                    upload.keep();
                    byte[] whole = length == buffer.length ? buffer : Arrays.copyOf(buffer, length);
                    buffer = EMPTY;
                    body.complete(whole);
                }
                return;
            }
        }
    }

    private void append(ByteBuffer bytes) {
        if (body.isDone()) {
            return;
        }
        long needed = (long) length + bytes.remaining();
        if (needed > limits.uploadBytes()) {
            body.completeExceptionally(tooLarge());
        } else if (needed > buffer.length && !grow(needed)) {
            body.completeExceptionally(noRoom());
        } else {
            bytes.get(buffer, length, bytes.remaining());
            length = (int) needed;
        }
    }

    /** Grows with what has come, since Content-Length is only a claim. */
    private boolean grow(long needed) {
        int size = (int) Math.min(2 * needed, request.getLength() < 0 ? limits.uploadBytes() : request.getLength());
        if (!upload.grow(size - (long) buffer.length)) {
            return false;
        }
        try {
            buffer = Arrays.copyOf(buffer, size);
            return true;
        } catch (OutOfMemoryError e) {
            return false;
        }
    }

    private HttpProblem tooLarge() {
        return new HttpProblem(
                HttpStatus.PAYLOAD_TOO_LARGE_413,
                "upload_too_large",
                "the upload is larger than the limit of " + limits.uploadBytes() + " bytes");
    }

    private static HttpProblem tooSlow() {
        return HttpProblem.of(HttpStatus.REQUEST_TIMEOUT_408, "the upload took too long");
    }

    private static HttpProblem noRoom() {
        return HttpProblem.unavailable("busy", "the service has no room for this request now");
    }
}

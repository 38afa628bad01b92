package io.stormbridge.server.http;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.mpq.MpqException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpStatus;

/**
 * The exception that refuses a request. It becomes an error status with a JSON body in the "problem details" format of
 * RFC 9457.
 */
final class HttpProblem extends RuntimeException {
    static final String MEDIA_TYPE = "application/problem+json";
    private static final long serialVersionUID = 1L;

    /** An upload lies in memory, so it is not to blame for these. StormLib, for one, needs a temporary file. */
    private static final Set<String> OUR_FAULTS = Set.of("io", "game_data", "engine_unavailable");

    private final int status;
    private final String reason;

    HttpProblem(int status, String reason, String detail) {
        super(detail, null, false, false);
        this.status = status;
        this.reason = reason;
    }

    /** For a refusal whose status says it all. */
    static HttpProblem of(int status, String detail) {
        return new HttpProblem(
                status, HttpStatus.getMessage(status).toLowerCase(Locale.ROOT).replace(' ', '_'), detail);
    }

    static HttpProblem badRequest(String detail) {
        return of(HttpStatus.BAD_REQUEST_400, detail);
    }

    static HttpProblem unavailable(String reason, String detail) {
        return new HttpProblem(HttpStatus.SERVICE_UNAVAILABLE_503, reason, detail);
    }

    /** For a file that is damaged, of the wrong kind or past a limit. */
    static HttpProblem badFile(Enum<?> reason, String detail) {
        int status = reason == MpqException.Reason.ENTRY_NOT_FOUND
                ? HttpStatus.NOT_FOUND_404
                : HttpStatus.UNPROCESSABLE_ENTITY_422;
        return new HttpProblem(status, reason.name().toLowerCase(Locale.ROOT), detail);
    }

    /** Turns any failure into an answer. A fault of the service goes to the log, as it may name the server's files. */
    static HttpProblem from(Throwable thrown, Consumer<String> log) {
        Throwable failure =
                thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown;
        Throwable known = failure instanceof BroodWarException bad
                ? badFile(bad.reason(), String.valueOf(bad.getMessage()))
                : failure;
        if (known instanceof HttpProblem problem && !OUR_FAULTS.contains(problem.reason)) {
            return problem;
        }
        if (failure instanceof OutOfMemoryError) {
            log.accept("a request ran out of memory; raise the heap, or lower --threads or the limits");
            return unavailable("busy", "the service is short of memory");
        }
        boolean worded = failure instanceof IOException || failure instanceof HttpProblem;
        log.accept(worded ? failure.getMessage() : "internal error, please report it: " + failure);
        return new HttpProblem(
                HttpStatus.INTERNAL_SERVER_ERROR_500, "internal", "the service failed; its log says why");
    }

    HttpReply reply() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("type", "about:blank");
        fields.put("title", HttpStatus.getMessage(status));
        fields.put("status", status);
        fields.put("detail", String.valueOf(getMessage()));
        fields.put("reason", reason);
        Map<String, String> headers = switch (status) {
            case HttpStatus.SERVICE_UNAVAILABLE_503 -> Map.of("Retry-After", "1");
            case HttpStatus.UNAUTHORIZED_401 -> Map.of("WWW-Authenticate", "Bearer");
            default -> Map.of();
        };
        return new HttpReply(status, MEDIA_TYPE, HttpReply.json(fields).body(), headers);
    }
}

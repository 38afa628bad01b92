package io.stormbridge.server.http;

import io.stormbridge.server.json.RecordJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jetty.http.HttpStatus;

/**
 * A complete HTTP answer: status, headers and body. The whole body is made before any of it is sent, so a failure late
 * in the work can still be reported with an error status.
 */
final class HttpReply {
    static final String JSON = "application/json";

    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; "
            + "img-src 'self' blob:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
            + "require-trusted-types-for 'script'";

    private final int status;
    private final byte[] body;
    private final Map<String, String> headers = new LinkedHashMap<>();

    HttpReply(int status, String mediaType, byte[] body, Map<String, String> more) {
        this.status = status;
        this.body = body;
        headers.put("Content-Type", mediaType);
        headers.put("Content-Security-Policy", POLICY);
        headers.put("X-Content-Type-Options", "nosniff");
        headers.put("Cache-Control", "no-cache");
        headers.putAll(more);
    }

    static HttpReply ok(String mediaType, byte[] body) {
        return new HttpReply(HttpStatus.OK_200, mediaType, body, Map.of());
    }

    /** For a value that is known to be small. */
    static HttpReply json(Object value) {
        return json(value, new ByteArrayOutputStream());
    }

    static HttpReply json(Object value, ByteArrayOutputStream buffer) {
        try {
            RecordJson.writeLine(value, buffer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return ok(JSON, buffer.toByteArray());
    }

    int status() {
        return status;
    }

    byte[] body() {
        return body;
    }

    Map<String, String> headers() {
        return headers;
    }
}

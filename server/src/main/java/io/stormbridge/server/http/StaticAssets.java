package io.stormbridge.server.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;

/**
 * Loads the web page and {@code openapi.json} from the jar. The list of files is fixed, so a request cannot name any
 * other resource.
 */
final class StaticAssets {
    private StaticAssets() {}

    /** Returns the page and its parts, by path. */
    static Map<String, HttpReply> page() {
        String script = "text/javascript; charset=utf-8";
        return Map.of(
                "/", load("index.html", "text/html; charset=utf-8"),
                "/page.css", load("page.css", "text/css; charset=utf-8"),
                "/icon.svg", load("icon.svg", "image/svg+xml"),
                "/page.js", load("page.js", script),
                "/views.js", load("views.js", script),
                "/chart.js", load("chart.js", script),
                "/dom.js", load("dom.js", script));
    }

    static HttpReply openApi() {
        return load("openapi.json", HttpReply.JSON);
    }

    private static HttpReply load(String name, String mediaType) {
        try (InputStream in = Objects.requireNonNull(StaticAssets.class.getResourceAsStream(name), name)) {
            return HttpReply.ok(mediaType, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

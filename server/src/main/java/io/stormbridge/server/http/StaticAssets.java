package io.stormbridge.server.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Loads the web page and {@code openapi.json} from the jar. The list of files is fixed, so a request cannot name any
 * other resource.
 */
final class StaticAssets {
    /** The page starts at the first of these scripts, which imports the others. */
    private static final List<String> SCRIPTS =
            List.of("page.js", "views.js", "minimap.js", "play.js", "chart.js", "dom.js", "format.js");

    private StaticAssets() {}

    /** Returns the page, its parts and the sample replay that it offers, by path. */
    static Map<String, HttpReply> page() {
        Map<String, HttpReply> files = new HashMap<>();
        files.put("/", load("index.html", "text/html; charset=utf-8"));
        files.put("/page.css", load("page.css", "text/css; charset=utf-8"));
        files.put("/icon.svg", load("icon.svg", "image/svg+xml"));
        files.put("/sample.rep", load("sample.rep", "application/octet-stream"));
        for (String script : SCRIPTS) {
            files.put("/" + script, load(script, "text/javascript; charset=utf-8"));
        }
        return Map.copyOf(files);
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

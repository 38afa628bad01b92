package io.stormbridge.server.http;

import io.stormbridge.render.internal.request.PictureSettings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The routes of the HTTP API, each with the query parameters that it accepts. When you change one, change
 * {@code openapi.json} too.
 */
enum Route {
    REPLAY(
            "/v1/replay",
            "file encoding apm build-orders openings supply-builds hotkeys action-mix buildings chat commands "
                    + "sections partial"),
    MAP("/v1/map", "file encoding terrain"),
    RENDER("/v1/render", "file " + String.join(" ", PictureSettings.NAMES)),
    EXTRACT("/v1/extract", "file encoding openings terrain"),
    ARCHIVE("/v1/archive", "file recover-names"),
    ENTRY("/v1/archive/entry", "file name locale index"),
    PHP("/v1/php", ""),
    HEALTH("/health", ""),
    METRICS("/metrics", ""),
    OPENAPI("/openapi.json", "");

    private final String path;
    private final String parameters;

    Route(String path, String parameters) {
        this.path = path;
        this.parameters = parameters;
    }

    static Optional<Route> at(String path) {
        return Arrays.stream(values()).filter(route -> route.path.equals(path)).findFirst();
    }

    String path() {
        return path;
    }

    List<String> parameters() {
        return parameters.isEmpty() ? List.of() : List.of(parameters.split(" "));
    }

    boolean takesUpload() {
        return path.startsWith("/v1/");
    }

    boolean needsToken() {
        return takesUpload() || this == METRICS;
    }
}

package io.stormbridge.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.stormbridge.parity.Parity;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/**
 * Checks a request's token and passes the request to the code for its route. A route that takes an upload runs on a
 * worker thread once the whole body has arrived; the other routes are answered at once.
 */
final class RouteDispatcher implements AutoCloseable {
    private static final String BEARER = "Bearer ";

    private final HttpReply openApi = StaticAssets.openApi();
    private final ServiceOptions options;
    private final ServiceMetrics metrics;
    private final UploadWorkers workers;
    private final RenderRoute pictures;
    private final @Nullable ShadowComparison shadow;

    RouteDispatcher(ServiceOptions options, ServiceMetrics metrics, @Nullable Parity parity, Consumer<String> log) {
        this.options = options;
        this.metrics = metrics;
        this.workers = new UploadWorkers(options.threads(), options.limits());
        this.pictures = new RenderRoute(options.gameData(), options.limits().pixels());
        this.shadow = parity == null
                ? null
                : new ShadowComparison(
                        options.shadowRate(), options.limits().uploadBytes(), parity::compare, metrics.registry(), log);
        metrics.gauge("stormbridge.requests.in.flight", "Uploads at work or waiting for a thread", workers::inFlight);
        metrics.gauge("stormbridge.picture.cache.bytes", "Encoded pictures in the cache", pictures::cachedBytes);
    }

    CompletableFuture<HttpReply> answer(Route route, Context context, NonBlockingExchange exchange) {
        if (route.needsToken()) {
            authorize(header(context, "Authorization"));
        }
        return switch (route) {
            case HEALTH -> CompletableFuture.completedFuture(HttpReply.json(Map.of("status", "ok")));
            case METRICS -> CompletableFuture.completedFuture(metrics.scrape());
            case OPENAPI -> CompletableFuture.completedFuture(openApi);
            case REPLAY -> work(route, context, exchange, ReportRoutes::replay);
            case MAP -> work(route, context, exchange, ReportRoutes::map);
            case EXTRACT -> work(route, context, exchange, ReportRoutes::extract);
            case ARCHIVE -> work(route, context, exchange, ArchiveRoutes::list);
            case ENTRY -> work(route, context, exchange, ArchiveRoutes::entry);
            case PHP -> work(route, context, exchange, upload -> PhpRoute.answer(upload, options));
            case RENDER -> {
                String known = header(context, "If-None-Match");
                yield work(route, context, exchange, upload -> pictures.render(upload, known));
            }
        };
    }

    private interface Work {
        HttpReply on(Upload upload) throws IOException;
    }

    private CompletableFuture<HttpReply> work(Route route, Context context, NonBlockingExchange exchange, Work work) {
        QueryParameters query = new QueryParameters(context.queryString(), route);
        String contentType = header(context, "Content-Type");
        return exchange.receive()
                .thenCompose(body -> workers.submit(() -> {
                    Upload upload = new Upload(body, contentType, query, options.reading());
                    if (shadow != null) {
                        shadow.offer(upload.content(), upload.options());
                    }
                    return work.on(upload);
                }));
    }

    private void authorize(String given) {
        String token = options.token();
        if (token == null) {
            return;
        }
        boolean right = given.regionMatches(true, 0, BEARER, 0, BEARER.length())
                && MessageDigest.isEqual(
                        given.substring(BEARER.length()).strip().getBytes(UTF_8), token.getBytes(UTF_8));
        if (!right) {
            throw HttpProblem.of(
                    HttpStatus.UNAUTHORIZED_401, "send the service's token as 'Authorization: Bearer TOKEN'");
        }
    }

    private static String header(Context context, String name) {
        return Objects.requireNonNullElse(context.header(name), "");
    }

    @Override
    public void close() {
        workers.close();
        if (shadow != null) {
            shadow.close();
        }
    }
}

package io.stormbridge.server.http;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import io.stormbridge.bindings.NativeStatus;
import io.stormbridge.parity.Parity;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * The HTTP service. It starts the web server, registers the routes and the web page, and on closing gives the requests
 * under way time to finish.
 */
public final class Service implements AutoCloseable {
    private static final int ACCEPT_QUEUE = 1024;

    private final ServiceOptions options;
    private final Consumer<String> log;
    private final @Nullable Parity parity;
    private final ServiceMetrics metrics = new ServiceMetrics();
    private final Map<String, HttpReply> page = StaticAssets.page();
    private final Map<NonBlockingExchange, CompletableFuture<?>> open = new ConcurrentHashMap<>();
    private final AtomicBoolean closing = new AtomicBoolean();
    private final BufferBudget budget;
    private final RouteDispatcher api;
    private final Javalin javalin;

    private Service(ServiceOptions options, @Nullable Parity parity, Consumer<String> log) {
        this.options = options;
        this.parity = parity;
        this.log = log;
        this.budget = new BufferBudget(options.limits().bufferBytes());
        this.api = new RouteDispatcher(options, metrics, parity, log);
        this.javalin = Javalin.create(this::configure);
        metrics.gauge("stormbridge.buffered.bytes", "Uploads and answers in memory", budget::used);
    }

    /**
     * Starts to listen.
     *
     * @param log takes a line, from any thread, for each fault of the service and each difference between the engines
     * @throws IOException if the address cannot be had, or a shadow rate is set and StormLib cannot be loaded
     */
    public static Service start(ServiceOptions options, Consumer<String> log) throws IOException {
        Parity parity =
                options.shadowRate() > 0 ? Parity.start(options.reading().mpq(), Parity.DEFAULT_TIME_LIMIT) : null;
        // Loading a library cannot be cancelled, so it must not fall within a request's time.
        NativeStatus.all();
        Service service = new Service(options, parity, log);
        try {
            service.javalin.start();
            return service;
        } catch (JavalinException e) {
            service.close();
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            String why = Objects.requireNonNullElse(cause.getMessage(), "no such address");
            throw new IOException("cannot listen on " + options.host() + " port " + options.port() + ": " + why, e);
        }
    }

    /** Returns the address of the page. */
    public URI address() {
        String host = options.host().matches("[^\\[]*:.*") ? "[" + options.host() + "]" : options.host();
        return URI.create("http://" + host + ":" + javalin.port() + "/");
    }

    private void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.router.ignoreTrailingSlashes = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.jetty.addConnector((server, http) -> {
            ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
            connector.setHost(options.host());
            connector.setPort(options.port());
            connector.setAcceptQueueSize(ACCEPT_QUEUE);
            // For connections between requests: within one, our own deadlines must come first.
            ServiceLimits limits = options.limits();
            connector.setIdleTimeout(
                    limits.transferTime().plus(limits.workTime()).toMillis());
            return connector;
        });
        config.jetty.modifyServer(server -> server.setErrorHandler(Service::refuseMalformed));
        config.requestLogger.http((context, millis) -> metrics.request(context.path(), context.statusCode(), millis));
        for (Route route : Route.values()) {
            add(config, route.takesUpload(), route.path(), (context, exchange) -> api.answer(route, context, exchange));
        }
        page.forEach((path, file) ->
                add(config, false, path, (context, exchange) -> CompletableFuture.completedFuture(file)));
        config.routes.exception(HttpResponseException.class, (e, context) -> refuseUnrouted(context));
    }

    private interface Answerer {
        CompletableFuture<HttpReply> answer(Context context, NonBlockingExchange exchange);
    }

    private void add(JavalinConfig config, boolean upload, String path, Answerer answerer) {
        for (HandlerType method : upload ? List.of(HandlerType.POST) : List.of(HandlerType.GET, HandlerType.HEAD)) {
            config.routes.addHttpHandler(method, path, context -> {
                // Javalin routes by X-HTTP-Method-Override, while an exchange and a proxy go by the real method.
                if (context.req().getMethod().equals(method.name())) {
                    context.future(() -> serve(context, answerer));
                } else {
                    refuseUnrouted(context);
                }
            });
        }
    }

    private CompletableFuture<?> serve(Context context, Answerer answerer) {
        NonBlockingExchange exchange = new NonBlockingExchange(context, options.limits(), budget);
        CompletableFuture<Context> begin = new CompletableFuture<>();
        CompletableFuture<?> done = begin.thenCompose(begun -> {
                    if (closing.get()) {
                        throw HttpProblem.unavailable("stopping", "the service is shutting down");
                    }
                    return answerer.answer(begun, exchange);
                })
                .exceptionally(failure -> HttpProblem.from(failure, log).reply())
                .thenCompose(exchange::send);
        // The request is listed before it looks at the flag, so that close() misses none that it let in.
        open.put(exchange, done);
        begin.complete(context);
        return done.whenComplete((result, failure) -> open.remove(exchange));
    }

    private void refuseUnrouted(Context context) {
        Optional<Route> route = Route.at(context.path());
        HttpProblem problem = HttpProblem.of(HttpStatus.NOT_FOUND_404, "there is no such route; see /openapi.json");
        if (route.isPresent() || page.containsKey(context.path())) {
            String allowed = route.filter(Route::takesUpload).isPresent() ? "POST" : "GET, HEAD";
            context.header("Allow", allowed);
            problem = HttpProblem.of(HttpStatus.METHOD_NOT_ALLOWED_405, "this route takes " + allowed);
        }
        HttpReply reply = problem.reply();
        reply.headers().forEach(context::header);
        context.status(reply.status()).result(reply.body());
    }

    /** Answers what Jetty refuses before there is a route, such as a header that is too long. */
    private static boolean refuseMalformed(Request request, Response response, Callback callback) {
        HttpReply reply = HttpProblem.of(response.getStatus(), "the request is not acceptable HTTP")
                .reply();
        reply.headers().forEach(response.getHeaders()::put);
        response.write(true, ByteBuffer.wrap(reply.body()), callback);
        return true;
    }

    /** Refuses new requests, gives those under way as long as the limit on work to end, and stops. */
    @Override
    public void close() {
        if (closing.getAndSet(true)) {
            return;
        }
        long graceMillis = options.limits().workTime().plusSeconds(1).toMillis();
        boolean ended = CompletableFuture.allOf(open.values().toArray(CompletableFuture<?>[]::new))
                .handle((result, failure) -> true)
                .completeOnTimeout(false, graceMillis, TimeUnit.MILLISECONDS)
                .join();
        if (!ended) {
            log.accept("stopping with " + open.size() + " requests unfinished");
        }
        api.close();
        javalin.stop();
        if (parity != null) {
            parity.close();
        }
        metrics.close();
    }
}

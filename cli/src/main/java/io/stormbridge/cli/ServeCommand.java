package io.stormbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.cli.option.EncodingOption;
import io.stormbridge.cli.option.EngineOption;
import io.stormbridge.cli.option.GameDataOption;
import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.StormbridgeCommand;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.server.http.Service;
import io.stormbridge.server.http.ServiceLimits;
import io.stormbridge.server.http.ServiceOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The {@code serve} command, which turns its options into {@link ServiceOptions} and runs the HTTP {@link Service}
 * until a signal stops the process.
 */
@Command(name = "serve", description = "Answer uploads over HTTP, and show a page for them.", sortOptions = false)
final class ServeCommand extends StormbridgeCommand {
    private static final int MAX_PORT = 65_535;
    private static final int MAX_MIB = 2000;

    /** A thread may hold a replay's commands, its map and an answer at once, each as large as the limit. */
    private static final int PARTS_PER_THREAD = 3;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "Where to listen (default: ${DEFAULT-VALUE}).")
    String host = "127.0.0.1";

    @Option(names = "--port", paramLabel = "N", description = "The port; 0 picks one (default: ${DEFAULT-VALUE}).")
    int port = 8080;

    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description = "Require the bearer token in this file (default: the one in STORMBRIDGE_TOKEN, if set).")
    @Nullable
    Path tokenFile;

    @Option(
            names = "--shadow",
            paramLabel = "RATE",
            description = "Compare both MPQ engines on this share of the uploaded archives, from 0 to 1.")
    double shadow;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Uploads worked on at once (default: the cores, as far as the heap allows).")
    @Nullable
    Integer threads;

    @Option(
            names = "--max-requests",
            paramLabel = "N",
            description = "Uploads at work or waiting for a thread (default: ${DEFAULT-VALUE}).")
    int maxRequests = 128;

    @Option(names = "--max-upload", paramLabel = "MIB", description = "The largest body (default: ${DEFAULT-VALUE}).")
    int maxUpload = 32;

    @Option(
            names = "--max-unpacked",
            paramLabel = "MIB",
            description = "The largest unpacked part, entry or JSON answer (default: ${DEFAULT-VALUE}).")
    int maxUnpacked = 64;

    @Option(names = "--max-pixels", paramLabel = "N", description = "The largest picture (default: 4096 x 4096).")
    int maxPixels = 4096 * 4096;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The time from an upload's end to its answer (default: ${DEFAULT-VALUE}).")
    int timeout = 10;

    @Option(
            names = "--transfer-timeout",
            paramLabel = "SECONDS",
            description = "A client's time to send a body, or to take an answer (default: ${DEFAULT-VALUE}).")
    int transferTimeout = 60;

    @Mixin
    EncodingOption encoding = new EncodingOption();

    @Mixin
    GameDataOption gameData = new GameDataOption();

    @Mixin
    EngineOption engine = new EngineOption();

    @Override
    protected int run(CommandStreams streams) throws IOException {
        Service service = Service.start(options(), line -> log(streams, line));
        Runtime.getRuntime().addShutdownHook(new Thread(service::close));
        streams.println("Listening on " + service.address());
        streams.out().flush();
        // Only a signal ends the service, through the hook.
        new Semaphore(0).acquireUninterruptibly();
        return OK;
    }

    private ServiceOptions options() throws IOException {
        if (!(shadow >= 0 && shadow <= 1)) {
            throw wrongUse("--shadow must be from 0 to 1, not " + shadow);
        }
        if (host.isBlank()) {
            throw wrongUse("--host is empty; 0.0.0.0 stands for every address");
        }
        long heap = Runtime.getRuntime().maxMemory();
        int upload = within("--max-upload", maxUpload, 1, MAX_MIB) << 20;
        int unpacked = within("--max-unpacked", maxUnpacked, 1, MAX_MIB) << 20;
        long affordable = Math.max(1, heap / PARTS_PER_THREAD / unpacked);
        int cores = (int) Math.min(Runtime.getRuntime().availableProcessors(), affordable);
        MpqOptions mpq = engine.mpqOptions();
        ReadOptions reading = ReadOptions.defaults()
                .withMpq(mpq.withMaxEntryBytes(unpacked))
                .withMaxInputBytes(upload)
                .withMaxUnpackedBytes(unpacked);
        return new ServiceOptions(
                host,
                within("--port", port, 0, MAX_PORT),
                positive("--threads", Objects.requireNonNullElse(threads, cores)),
                token(),
                shadow,
                gameData.folder().isPresent() ? gameData.open(mpq) : null,
                gameData.folder().orElse(null),
                encoding.applyTo(engine.limits().applyTo(reading)),
                new ServiceLimits(
                        upload,
                        engine.limits().pixels().orElse(positive("--max-pixels", maxPixels)),
                        positive("--max-requests", maxRequests),
                        Duration.ofSeconds(positive("--timeout", timeout)),
                        Duration.ofSeconds(positive("--transfer-timeout", transferTimeout)),
                        Math.max(heap / 4, Math.max(upload, unpacked))));
    }

    /** An empty token is more likely a secret that went missing than a wish for an open service. */
    private @Nullable String token() throws IOException {
        String token = tokenFile == null
                ? System.getenv("STORMBRIDGE_TOKEN")
                : new String(Files.readAllBytes(tokenFile), UTF_8);
        if (token != null && !token.strip().matches("[!-~]+")) {
            throw wrongUse((tokenFile == null ? "STORMBRIDGE_TOKEN" : tokenFile)
                    + " must hold a token: one word of printable ASCII");
        }
        return token == null ? null : token.strip();
    }

    private int positive(String option, int value) {
        return within(option, value, 1, Integer.MAX_VALUE);
    }

    private int within(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw wrongUse(option + " must be from " + least + " to " + most + ", not " + value);
        }
        return value;
    }

    private static void log(CommandStreams streams, String line) {
        try {
            streams.error(line);
        } catch (IOException ignored) {
            // Only the standard output can fail here, and the service has no more use for it.
        }
    }
}

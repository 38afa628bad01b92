package io.stormbridge.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.replay.Generation;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;

/** A service on a free port of the loopback interface, and a client of it. */
final class Served implements AutoCloseable {
    static final ObjectMapper JSON = new ObjectMapper();
    static final int MIB = 1 << 20;
    static final Duration LONG = Duration.ofSeconds(60);
    static final ServiceLimits LIMITS = new ServiceLimits(MIB, 1024 * 1024, 16, LONG, LONG, 16 * MIB);
    static final Path EXAMPLES = Path.of(System.getProperty("stormbridge.root"), "examples");

    static final byte[] CHK =
            new ChkBuilder(64, 64).title("Bay").startLocation(0, 300, 300).build();
    static final byte[] MAP = ArchiveBuilder.starcraftMap(CHK).build();
    static final byte[] REPLAY = game("Red").build();
    static final byte[] ARCHIVE = new ArchiveBuilder()
            .add("a\\one.txt", "first")
            .add("<b>two.txt", "second")
            .build();

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final List<String> log = new CopyOnWriteArrayList<>();
    final Service service;

    Served() throws IOException {
        this(LIMITS);
    }

    Served(ServiceLimits limits) throws IOException {
        this(limits, null, 0);
    }

    Served(ServiceLimits limits, String token, double shadowRate) throws IOException {
        ReadOptions reading = ReadOptions.defaults()
                .withMaxUnpackedBytes(MIB)
                .withMpq(MpqOptions.defaults().withMaxEntryBytes(MIB));
        service = Service.start(
                new ServiceOptions("127.0.0.1", 0, 1, token, shadowRate, null, null, reading, limits), log::add);
    }

    static ReplayBuilder game(String name) {
        return ReplayBuilder.of(Generation.LEGACY)
                .frames(5000)
                .human(0, name, ReplayBuilder.TERRAN)
                .human(1, "Blue", ReplayBuilder.ZERG)
                .construct(100, 0)
                .construct(110, 1)
                .chat(200, 0, 0, "<img src=x onerror=alert(1)>")
                .map(CHK);
    }

    HttpResponse<byte[]> get(String path, String... headers) throws Exception {
        return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    HttpResponse<byte[]> post(String path, byte[] body, String... headers) throws Exception {
        return send("POST", path, HttpRequest.BodyPublishers.ofByteArray(body), headers);
    }

    HttpResponse<byte[]> send(String method, String path, HttpRequest.BodyPublisher body, String... headers)
            throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(service.address().resolve(path))
                .method(method, body)
                .timeout(LONG);
        return CLIENT.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofByteArray());
    }

    /** Sends the head of an upload and the start of its body, and leaves the rest to the caller. */
    Socket beginUpload(int length, byte[] start) throws IOException {
        int port = service.address().getPort();
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout((int) LONG.toMillis());
        String head = "POST /v1/replay HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + length + "\r\n\r\n";
        socket.getOutputStream().write(head.getBytes(UTF_8));
        socket.getOutputStream().write(start);
        return socket;
    }

    static int status(Socket socket) throws IOException {
        return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
    }

    double metric(String series) throws Exception {
        return new String(get("/metrics").body(), UTF_8)
                .lines()
                .filter(line -> line.startsWith(series + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(series.length())))
                .sum();
    }

    static void await(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + LONG.toNanos();
        while (!condition.call()) {
            assertThat(deadline - System.nanoTime()).as("time left to wait").isPositive();
            Thread.sleep(20);
        }
    }

    static JsonNode json(HttpResponse<byte[]> response) throws IOException {
        assertThat(response.statusCode()).as(new String(response.body(), UTF_8)).isEqualTo(200);
        return JSON.readTree(response.body());
    }

    /** Checks the form of a refusal, and returns its detail. */
    static String refusal(HttpResponse<byte[]> response, int status, String reason) throws IOException {
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
        assertThat(response.headers().firstValue("Retry-After").isPresent()).isEqualTo(status == 503);
        JsonNode problem = JSON.readTree(response.body());
        assertThat(problem.get("status").asInt()).isEqualTo(status);
        assertThat(problem.get("reason").asText()).isEqualTo(reason);
        return problem.get("detail").asText();
    }

    @Override
    public void close() {
        service.close();
    }
}

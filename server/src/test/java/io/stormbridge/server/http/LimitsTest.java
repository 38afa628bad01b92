package io.stormbridge.server.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static final int MIB = Served.MIB;
    private static final Duration LONG = Served.LONG;
    private static final String BUFFERED = "stormbridge_buffered_bytes";

    @Test
    void aLargeUploadIsRefusedWhetherOrNotItsLengthIsDeclared() throws Exception {
        byte[] large = new byte[MIB + 1];
        try (Served served = new Served();
                Socket unsent = served.beginUpload(MIB + 1, new byte[0])) {
            assertThat(Served.status(unsent)).isEqualTo(413);
            Served.refusal(served.post("/v1/map", large), 413, "upload_too_large");
            HttpRequest.BodyPublisher chunked =
                    HttpRequest.BodyPublishers.fromPublisher(HttpRequest.BodyPublishers.ofByteArray(large));
            Served.refusal(served.send("POST", "/v1/map", chunked), 413, "upload_too_large");
            Served.refusal(served.post("/v1/map", new byte[MIB]), 422, "wrong_kind");
        }
    }

    @Test
    void whatUnpacksOrDrawsPastALimitIsRefused() throws Exception {
        byte[] bomb =
                ArchiveBuilder.starcraftMap(Arrays.copyOf(Served.CHK, 2 * MIB)).build();
        ReplayBuilder busy = Served.game("Red");
        IntStream.range(0, 20_000).forEach(frame -> busy.construct(300 + frame, 0));
        try (Served served = new Served()) {
            for (String route : List.of("map", "render", "extract", "archive/entry?name=staredit%5Cscenario.chk")) {
                Served.refusal(served.post("/v1/" + route, bomb), 422, "limit_exceeded");
            }
            Served.refusal(served.post("/v1/render?size=1025", Served.MAP), 422, "limit_exceeded");
            assertThat(Served.refusal(served.post("/v1/replay?commands", busy.build()), 422, "limit_exceeded"))
                    .contains("the answer");
        }
    }

    @Test
    void workThatCannotStopIsAnsweredAndKeepsItsPlaceUntilItEnds() throws Exception {
        Semaphore gate = new Semaphore(0);
        CountDownLatch begun = new CountDownLatch(1);
        try (UploadWorkers workers =
                new UploadWorkers(1, new ServiceLimits(MIB, 1, 1, Duration.ofMillis(500), LONG, MIB))) {
            CompletableFuture<HttpReply> stuck = workers.submit(() -> {
                begun.countDown();
                gate.acquireUninterruptibly();
                return HttpReply.json("late");
            });
            HttpReply late = stuck.exceptionally(
                            e -> HttpProblem.from(e, line -> {}).reply())
                    .join();
            assertThat(late.status()).isEqualTo(503);
            assertThat(late.headers()).containsKey("Retry-After");
            assertThat(begun.getCount()).isZero();
            assertThatThrownBy(() -> workers.submit(() -> late)).hasMessageContaining("1 requests in flight");
            gate.release();
            Served.await(() -> workers.inFlight() == 0);
        }
    }

    @Test
    void aFullServiceSaysWhenToRetryAndStaysHealthy() throws Exception {
        try (Served served = new Served(new ServiceLimits(MIB, 1, 0, LONG, LONG, MIB))) {
            Served.refusal(served.post("/v1/replay", Served.REPLAY), 503, "busy");
            assertThat(served.get("/health").statusCode()).isEqualTo(200);
        }
    }

    @Test
    void moreSlowClientsThanThreadsDoNotStarveAQuickOne() throws Exception {
        List<Socket> slow = new ArrayList<>();
        try (Served served = new Served()) {
            for (int i = 0; i < 300; i++) {
                slow.add(served.beginUpload(MIB, new byte[1]));
            }
            assertThat(served.post("/v1/replay", Served.REPLAY).statusCode()).isEqualTo(200);
            for (Socket socket : slow) {
                socket.close();
            }
            Served.await(() -> served.metric(BUFFERED) == 0);
        }
    }

    @Test
    void aSlowClientLosesTheMemoryThatAQuickOneNeeds() throws Exception {
        try (Served served = new Served(new ServiceLimits(MIB, 1, 1, LONG, LONG, MIB));
                Socket hog = served.beginUpload(MIB, new byte[MIB - 1])) {
            Served.await(() -> served.metric(BUFFERED) == MIB);
            Served.await(() -> served.post("/v1/replay", Served.REPLAY).statusCode() == 200);
            assertThat(Served.status(hog)).isEqualTo(503);
        }
    }

    @Test
    void aClientThatTakesNoAnswersHoldsNoThreadAndIsCutOff() throws Exception {
        byte[] archive = new ArchiveBuilder().add("zeros", new byte[MIB]).build();
        String head = "POST /v1/archive/entry?name=zeros HTTP/1.1\r\nHost: localhost\r\nContent-Length: ";
        byte[] request = (head + archive.length + "\r\n\r\n" + new String(archive, ISO_8859_1)).getBytes(ISO_8859_1);
        int requests = 12;
        try (Served served = new Served(new ServiceLimits(MIB, 1, 2, LONG, Duration.ofSeconds(2), 4 * MIB));
                Socket deaf = new Socket()) {
            deaf.setReceiveBufferSize(1024);
            int port = served.service.address().getPort();
            deaf.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            for (int i = 0; i < requests; i++) {
                deaf.getOutputStream().write(request);
            }
            Served.await(() -> served.metric(BUFFERED) == MIB);
            assertThat(served.post("/v1/replay", Served.REPLAY).statusCode()).isEqualTo(200);
            Served.await(() -> served.metric(BUFFERED) == 0);
        }
    }

    @Test
    void anUploadThatStallsIsCutOff() throws Exception {
        try (Served served = new Served(new ServiceLimits(MIB, 1, 1, LONG, Duration.ofSeconds(1), MIB));
                Socket stalled = served.beginUpload(100, new byte[1])) {
            assertThat(Served.status(stalled)).isEqualTo(408);
        }
    }

    @Test
    void stoppingRefusesNewRequestsAndFinishesThoseUnderWay() throws Exception {
        byte[] replay = Served.REPLAY;
        try (Served served = new Served();
                Socket upload = served.beginUpload(replay.length, Arrays.copyOf(replay, 10))) {
            Served.await(() -> served.metric(BUFFERED) > 0);
            CompletableFuture<Void> stopped = CompletableFuture.runAsync(served::close);
            Served.await(() -> served.get("/health").statusCode() == 503);
            Served.refusal(served.post("/v1/replay", replay), 503, "stopping");
            upload.getOutputStream().write(replay, 10, replay.length - 10);
            assertThat(Served.status(upload)).isEqualTo(200);
            stopped.join();
            assertThat(served.log).isEmpty();
        }
    }

    @Test
    void aTokenGuardsUploadsAndMetricsButNotHealthOrThePage() throws Exception {
        try (Served served = new Served(Served.LIMITS, "sesame", 0)) {
            Served.refusal(served.post("/v1/map", Served.MAP), 401, "unauthorized");
            Served.refusal(served.post("/v1/map", Served.MAP, "Authorization", "Bearer sesam"), 401, "unauthorized");
            Served.refusal(served.get("/metrics"), 401, "unauthorized");
            assertThat(served.post("/v1/map", Served.MAP, "Authorization", "bearer sesame")
                            .statusCode())
                    .isEqualTo(200);
            assertThat(served.get("/health").statusCode()).isEqualTo(200);
            assertThat(served.get("/").statusCode()).isEqualTo(200);
        }
    }

    @Test
    void thePictureCacheDropsWhatWasUsedLeastRecently() {
        PictureCache cache = new PictureCache(10_000);
        for (int i = 0; i < 100; i++) {
            cache.put("picture " + i, new byte[1000]);
            assertThat(cache.get("picture 0")).isNotNull();
            assertThat(cache.bytes()).isLessThanOrEqualTo(10_000);
        }
        assertThat(cache.get("picture 1")).isNull();
    }
}

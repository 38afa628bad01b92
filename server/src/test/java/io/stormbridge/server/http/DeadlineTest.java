package io.stormbridge.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.GameDataBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.internal.Cancellation;
import io.stormbridge.internal.Cancellation.CancelledError;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.render.GameData;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Most of these tests count checks in place of milliseconds, so a busy machine cannot fail them. */
class DeadlineTest {
    private static final int MIB = Served.MIB;

    @Test
    void endlessWorkGivesItsThreadToTheNextJob() throws Exception {
        ServiceLimits limits = new ServiceLimits(MIB, 1, 1, Duration.ofMillis(200), Served.LONG, MIB);
        try (UploadWorkers workers = new UploadWorkers(1, limits)) {
            CompletableFuture<HttpReply> endless = workers.submit(() -> {
                while (true) {
                    Cancellation.check();
                }
            });
            assertThatThrownBy(endless::join).hasMessageContaining("the limit of 200 ms");
            Served.await(() -> workers.inFlight() == 0);
            Served.await(() -> workers.submit(() -> HttpReply.json("next"))
                    .handle((reply, late) -> late == null)
                    .join());
        }
    }

    @Test
    void aSlowUploadGetsATimeoutAndIsNotLoggedAsAFault() throws Exception {
        try (Served served = new Served(new ServiceLimits(MIB, 1 << 24, 1, Duration.ofMillis(1), Served.LONG, MIB))) {
            byte[] map = new ChkBuilder(256, 256).build();
            Served.refusal(served.post("/v1/render?size=4000&format=png", map), 503, "timeout");
            Served.await(() -> served.metric("stormbridge_requests_in_flight") == 0);
            assertThat(served.log).isEmpty();
        }
    }

    @Test
    void aLongReplayStopsAnywhereAndIsNeverCalledDamaged() throws IOException {
        ReplayBuilder game = Served.game("Red");
        IntStream.range(0, 20_000).forEach(frame -> game.construct(300 + frame, 0));
        Upload upload = upload(game.build(), Route.EXTRACT, "");
        assertThat(stopsUntilDone(() -> ReportRoutes.extract(upload), ReportRoutes.extract(upload)))
                .isGreaterThan(3);
    }

    @Test
    void theJsonOfManyCommandsStops() {
        ReplayBuilder game = Served.game("Red");
        IntStream.range(0, 20_000).forEach(frame -> game.construct(300 + frame, 0));
        Upload upload = upload(game.build(), Route.REPLAY, "commands");
        assertStopsAt(200, () -> ReportRoutes.replay(upload));
    }

    @Test
    void aLargeEntryStops() {
        byte[] content = new byte[MIB];
        new Random(1).nextBytes(content);
        Upload upload = upload(new ArchiveBuilder().add("noise", content).build(), Route.ENTRY, "name=noise");
        assertStopsAt(12, () -> ArchiveRoutes.entry(upload));
    }

    @Test
    void aLongListingStops() {
        ArchiveBuilder archive = new ArchiveBuilder();
        IntStream.range(0, 2000).forEach(i -> archive.add("file" + i, ""));
        Upload upload = upload(archive.build(), Route.ARCHIVE, "");
        assertStopsAt(1000, () -> ArchiveRoutes.list(upload));
    }

    @ParameterizedTest
    @ValueSource(strings = {"size=1024", "size=1000", "size=500&format=png"})
    void anAbandonedPictureLeavesTheSharedCachesRight(String query, @TempDir Path folder) throws IOException {
        new GameDataBuilder()
                .tile(16, (x, y) -> x + y)
                .unit(ChkBuilder.MINERAL_FIELD, 40, 20, 21, 22)
                .writeArchives(folder);
        ChkBuilder map = new ChkBuilder(32, 32).fill(16);
        IntStream.range(0, 20)
                .forEach(i -> map.unit(ChkBuilder.MINERAL_FIELD, ChkBuilder.NEUTRAL, 47 * i, 45 * i, 1500));
        Upload upload = upload(map.build(), Route.RENDER, query);
        RenderRoute shared = new RenderRoute(GameData.open(folder), MIB);
        HttpReply expected = new RenderRoute(GameData.open(folder), MIB).render(upload, "");

        assertThat(stopsUntilDone(() -> shared.render(upload, ""), expected)).isGreaterThan(5);
    }

    /** Cancels the work later and later until it finishes, checks its answer, and returns how often it stopped. */
    private static int stopsUntilDone(Cancellation.Work<HttpReply> work, HttpReply expected) throws IOException {
        int stops = 0;
        for (int check = 1; ; check += 1 + check / 3) {
            try {
                assertThat(cancelAt(check, work).body()).isEqualTo(expected.body());
                return stops;
            } catch (CancelledError e) {
                stops++;
            }
        }
    }

    private static void assertStopsAt(int check, Cancellation.Work<HttpReply> work) {
        assertThatThrownBy(() -> cancelAt(check, work)).isInstanceOf(CancelledError.class);
    }

    private static HttpReply cancelAt(int check, Cancellation.Work<HttpReply> work) throws IOException {
        AtomicInteger checks = new AtomicInteger();
        return Cancellation.run(() -> checks.incrementAndGet() >= check, work);
    }

    private static Upload upload(byte[] content, Route route, String query) {
        return new Upload(content, "", new QueryParameters(query, route), ReadOptions.defaults());
    }
}

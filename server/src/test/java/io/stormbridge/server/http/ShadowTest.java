package io.stormbridge.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.stormbridge.bindings.NativeStatus;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.parity.ArchiveResult;
import io.stormbridge.parity.Difference;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ShadowTest {
    @Test
    void uploadedArchivesGoThroughBothEngines() throws Exception {
        assumeTrue(NativeStatus.stormLib().loaded(), "StormLib is not available");
        try (Served served = new Served(Served.LIMITS, null, 1)) {
            served.post("/v1/replay", Served.REPLAY);
            served.post("/v1/map", Served.CHK);
            served.post("/v1/map", Served.MAP);
            Served.await(() -> served.metric("stormbridge_shadow_archives_total{outcome=\"equal\"}") == 1);
            assertThat(served.log).isEmpty();
        }
    }

    @Test
    void aDifferenceIsCountedAndLoggedAndNoRequestWaitsForIt() throws Exception {
        MeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        List<String> log = new CopyOnWriteArrayList<>();
        Semaphore gate = new Semaphore(0);
        ShadowComparison.Comparison differing = (label, archive) -> {
            gate.acquireUninterruptibly();
            Difference size =
                    new Difference(label, Optional.of("a"), "size", "1", "2", OptionalLong.empty(), Optional.empty());
            return new ArchiveResult(label, true, 1, 0, 1, Set.of(), List.of(size));
        };
        Function<String, Double> count = outcome -> meters.counter("stormbridge.shadow.archives", "outcome", outcome)
                .count();
        try (ShadowComparison shadow = new ShadowComparison(1, Served.MAP.length, differing, meters, log::add)) {
            shadow.offer(Served.MAP, ReadOptions.defaults());
            shadow.offer(Served.MAP, ReadOptions.defaults());
            gate.release();
            Served.await(() -> count.apply("different") == 1);
        }
        assertThat(count.apply("skipped")).isEqualTo(1);
        assertThat(log)
                .singleElement()
                .asString()
                .matches("shadow: \\p{XDigit}{64}\\.scx: a: size: java 1; stormlib 2");
    }
}

package io.stormbridge.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProblemTest {
    @ParameterizedTest
    @EnumSource(names = {"IO", "GAME_DATA", "ENGINE_UNAVAILABLE"})
    void aFaultOfTheServiceGoesToItsLogAndIsNotBlamedOnTheUpload(Reason reason) {
        for (Exception failure : List.of(
                new BroodWarException(reason, "/srv/a", "failed"), HttpProblem.badFile(reason, "/srv/a: failed"))) {
            List<String> log = new ArrayList<>();
            HttpReply reply = HttpProblem.from(failure, log::add).reply();
            assertThat(reply.status()).isEqualTo(500);
            assertThat(new String(reply.body(), UTF_8)).doesNotContain("/srv");
            assertThat(log).containsExactly("/srv/a: failed");
        }
    }

    @Test
    void aPathWithASlashAtItsEndIsNoRoute() throws Exception {
        try (Served served = new Served()) {
            Served.refusal(served.post("/v1/map/", Served.MAP), 404, "not_found");
        }
    }

    @Test
    void aHeaderCannotChangeTheMethod() throws Exception {
        try (Served served = new Served()) {
            Served.refusal(served.get("/v1/map", "X-HTTP-Method-Override", "POST"), 405, "method_not_allowed");
        }
    }
}

package io.stormbridge.parity;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class DifferentialTest {
    @Test
    @EnabledIfSystemProperty(named = "differential", matches = ".+", disabledReason = "a long run; see CONTRIBUTING.md")
    void bytesThatBothEnginesReturnAreEqualAndTheJavaEngineNeverBreaksDown() throws IOException {
        int count = Integer.parseInt(System.getProperty("differential"));
        int first = Integer.parseInt(System.getProperty("differential.first", "0"));
        try (Parity parity = Parity.start(DifferentialRun.OPTIONS, DifferentialRun.TIME_LIMIT)) {
            DifferentialRun run = new DifferentialRun(Path.of("target", "differential"), System.out);

            assertThat(run.run(parity, first, count)).isEmpty();
        }
    }

    @Test
    void aNumberAlwaysGivesTheSameArchive() throws IOException {
        int number = Specimens.SOUND + 7;

        assertThat(new Specimens().get(number).bytes())
                .isEqualTo(new Specimens().get(number).bytes())
                .isNotEqualTo(new Specimens().get(7).bytes());
    }
}

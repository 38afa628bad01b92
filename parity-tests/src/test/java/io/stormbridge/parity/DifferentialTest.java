package io.stormbridge.parity;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class DifferentialTest {
    @Test
    @EnabledIfSystemProperty(named = "differential", matches = ".+", disabledReason = "a long run; see CONTRIBUTING.md")
    void bytesAreEqualTheJavaEngineNeverBreaksDownAndLittleIsUnexplained() throws IOException {
        int count = Integer.parseInt(System.getProperty("differential"));
        int first = Integer.parseInt(System.getProperty("differential.first", "0"));
        try (Parity parity = Parity.start(DifferentialRun.OPTIONS, DifferentialRun.TIME_LIMIT)) {
            DifferentialRun run = new DifferentialRun(Path.of("target", "differential"), System.out);

            assertThat(run.run(parity, first, count)).isEmpty();
            // A short run cannot measure so small a share, and the Java engine does not follow 9.22.
            if (count >= 10_000 && parity.stormlib().version().equals("9.40")) {
                assertThat(run.unexplained()).isLessThan(count / 1000);
            }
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

package io.stormbridge.parity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.Corpus;
import io.stormbridge.parity.internal.compare.ComparedFields;
import io.stormbridge.parity.internal.compare.ExercisedFeatures;
import io.stormbridge.parity.internal.report.ReportTotals;
import io.stormbridge.parity.internal.worker.PerEngine;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParityTest {
    @Test
    void theCorpusShowsNoUnexplainedDifference() throws IOException {
        List<Path> folders =
                Stream.of("mpq", "mpq-generated", "maps").map(Corpus::path).toList();
        try (Parity parity = Parity.start()) {
            ParityReport report = parity.compareAll(folders, result -> {});

            assertThat(report.unexplained()).isEmpty();
            assertThat(report.passed()).isTrue();
            assertThat(report.stormlib().binding()).isEqualTo(Runtime.version().feature() >= 22 ? "FFM" : "JNA");
            assertThat(ReportTotals.features(report).keySet())
                    .containsAll(ExercisedFeatures.FORMATS)
                    .containsAll(ExercisedFeatures.GROUPS.get(0).names());
        }
    }

    @Test
    void withoutStormLibTheHarnessDoesNotStart(@TempDir Path folder) {
        Map<String, String> missing =
                Map.of("stormbridge.stormlib", folder.resolve("absent.so").toString());

        assertThatThrownBy(() -> Parity.start(
                        new PerEngine<>("java", "stormlib"), missing, MpqOptions.defaults(), Parity.DEFAULT_TIME_LIMIT))
                .hasMessageContaining("absent.so")
                .isInstanceOfSatisfying(
                        MpqException.class,
                        e -> assertThat(e.reason()).isEqualTo(MpqException.Reason.ENGINE_UNAVAILABLE));
    }

    @Test
    void anEngineIsNeverComparedWithItself() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Parity.start(
                        PerEngine.same("java"), Map.of(), MpqOptions.defaults(), Parity.DEFAULT_TIME_LIMIT));
    }

    @Test
    void closingStopsTheWorkersForGood() throws IOException {
        long before = ProcessHandle.current().children().count();
        Parity parity = Parity.start();
        assertThat(parity.compare("empty.mpq", new byte[0]).differences()).isEmpty();
        assertThat(ProcessHandle.current().children()).hasSize((int) before + 2);

        parity.close();

        assertThat(ProcessHandle.current().children()).hasSize((int) before);
        assertThatIllegalStateException().isThrownBy(() -> parity.compare("empty.mpq", new byte[0]));
    }

    @Test
    void everyPropertyOfAnArchiveAndOfAnEntryIsCompared() {
        assertThat(ComparedFields.INFO.all())
                .extracting(ComparedFields.Field::name)
                .isEqualTo(components(MpqInfo.class));
        assertThat(ComparedFields.ENTRY.all())
                .extracting(ComparedFields.Field::name)
                .isEqualTo(components(MpqEntry.class));
    }

    private static List<String> components(Class<?> type) {
        return Stream.of(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }
}

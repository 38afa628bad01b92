package io.stormbridge.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.mpq.MpqException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class SeedsTest {
    @ParameterizedTest
    @FieldSource("io.stormbridge.fuzz.Fuzz#NAMES")
    void everySeedIsAcceptedAndHalfOfItDoesNoHarm(String name, @TempDir Path scratch) throws IOException {
        Target target = Fuzz.target(name, scratch);

        assertThat(target.seeds()).isNotEmpty().allSatisfy(seed -> {
            assertThatCode(() -> target.run(seed)).doesNotThrowAnyException();
            Target.attempt(() -> target.run(Arrays.copyOf(seed, seed.length / 2)));
        });
    }

    @Test
    void anythingButOurOwnRefusalIsAFault() {
        List<IOException> faults = List.of(
                new EOFException("cut"),
                new MpqException(MpqException.Reason.LIMIT_EXCEEDED, "a.mpq", "large", new OutOfMemoryError()));

        for (IOException fault : faults) {
            assertThatThrownBy(() -> Target.attempt(() -> {
                        throw fault;
                    }))
                    .isInstanceOf(AssertionError.class);
        }
    }
}

package io.stormbridge.mpq.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.stormbridge.mpq.fixture.Samples;
import io.stormbridge.mpq.internal.spi.ArchiveTail;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stops an append at each of its steps. The file must then start with all of the old bytes, or be the new archive. */
class TailAppenderTest {
    private static final int HEADER_POSITION = 512;
    private static final byte[] OLD = Samples.noise(2000, 1);
    private static final byte[] HEADER = Samples.noise(208, 2);
    private static final byte[] TAIL = Samples.noise(3000, 3);
    private static final byte[] NEW = ByteBuffer.allocate(OLD.length + TAIL.length)
            .put(OLD)
            .put(TAIL)
            .put(HEADER_POSITION, HEADER)
            .array();

    private ArchiveTail tail;

    @BeforeEach
    void writeTail(@TempDir Path folder) throws IOException {
        tail = new ArchiveTail(Files.write(folder.resolve("tail"), TAIL), HEADER_POSITION, HEADER);
    }

    @Test
    void aKillOrAPowerCutAfterAnyWriteLeavesTheOldArchiveOrTheNew() throws IOException {
        FaultyChannel file = new FaultyChannel(OLD, step -> false);

        append(file, size -> {});

        assertThat(file.forced).isEqualTo(NEW);
        assertThat(file.states).hasSizeGreaterThan(5).allMatch(state -> isOld(state) || Arrays.equals(state, NEW));
        assertThat(file.statesAfterPowerCut).allMatch(state -> isOld(state) || Arrays.equals(state, NEW));
    }

    @Test
    void aFailureOfAnyOneStepLeavesTheOldArchive() throws IOException {
        int steps = countSteps();
        for (int i = 0; i < steps; i++) {
            int failing = i;
            FaultyChannel file = new FaultyChannel(OLD, step -> step == failing);

            assertThatIOException().isThrownBy(() -> append(file, size -> {})).withMessage("No space left on device");

            boolean headerReached = failing >= steps - 2;
            assertThat(file.content).startsWith(OLD).hasSize(headerReached ? NEW.length : OLD.length);
        }
    }

    @Test
    void aDiskThatFailsForGoodLeavesTheOldArchiveOrSaysThatItMayBeTheNew() throws IOException {
        int steps = countSteps();
        for (int i = 0; i < steps; i++) {
            int first = i;
            FaultyChannel file = new FaultyChannel(OLD, step -> step >= first);

            assertThatIOException()
                    .isThrownBy(() -> append(file, size -> {}))
                    .withMessageEndingWith(first >= steps - 2 ? "may or may not hold the edit" : "on device");

            assertThat(file.content).startsWith(first == steps - 1 ? NEW : OLD);
        }
    }

    @Test
    void whatAnotherEditorHasAppendedMeanwhileIsNotCutOff() {
        FaultyChannel file = new FaultyChannel(OLD, step -> false);

        assertThatIOException()
                .isThrownBy(() -> append(file, size -> {
                    file.write(ByteBuffer.allocate(9), size);
                    throw new IOException("conflict");
                }));

        assertThat(file.states).allMatch(state -> state.length >= NEW.length);
        assertThat(file.content).startsWith(OLD).hasSize(NEW.length + 9);
    }

    private int countSteps() throws IOException {
        FaultyChannel file = new FaultyChannel(OLD, step -> false);
        append(file, size -> {});
        return file.steps;
    }

    private void append(FaultyChannel file, TailAppender.ConflictCheck check) throws IOException {
        byte[] oldHeader = Arrays.copyOfRange(OLD, HEADER_POSITION, HEADER_POSITION + HEADER.length);
        new TailAppender(file, OLD.length, oldHeader).append(tail, check);
    }

    private static boolean isOld(byte[] state) {
        return Arrays.equals(state, 0, OLD.length, OLD, 0, OLD.length);
    }
}

package io.stormbridge.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.report.Extraction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.spark.TaskKilledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class TaskReaderTest {
    private static final Configuration HADOOP = new Configuration();
    private static final byte[] CHK = new ChkBuilder(4, 4).build();

    @TempDir
    Path folder;

    @Test
    void aKilledTaskStopsBeforeItsNextFile() throws IOException {
        Files.write(folder.resolve("a"), CHK);
        Files.write(folder.resolve("b"), CHK);
        AtomicBoolean killed = new AtomicBoolean();
        TaskReader reader = new TaskReader(files(), HADOOP, new TaskSettings(Map.of(), "", false), killed::get);
        assertThat(reader.next().extraction().map()).isPresent();
        killed.set(true);
        assertThatThrownBy(reader::hasNext).isInstanceOf(TaskKilledException.class);
    }

    @Test
    void aLinkInACircleDoublesNoFile() throws IOException {
        Files.write(folder.resolve("a"), CHK);
        Files.createSymbolicLink(folder.resolve("again"), folder);
        assertThat(files()).hasSize(1);
    }

    @Test
    void aPathThatHadoopCannotParseIsNamed() {
        assertThatThrownBy(() -> InputFile.list(List.of("game:1.rep"), HADOOP))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith("game:1.rep: not a Hadoop path");
    }

    @Test
    void anUncheckedFailureOfTheFileSystemIsNotBlamedOnTheFile() throws IOException {
        try (HadoopChannel channel = new HadoopChannel(new FSDataInputStream(new Offline()), CHK.length)) {
            assertThat(Extraction.of(channel, ReadOptions.defaults()).map()).isEmpty();
            assertThatThrownBy(channel::rethrow).hasRootCauseMessage("offline");
        }
    }

    private List<InputFile> files() throws IOException {
        return InputFile.list(List.of(folder.toString()), HADOOP);
    }

    private static final class Offline extends FSInputStream {
        @Override
        public void seek(long position) {}

        @Override
        public long getPos() {
            return 0;
        }

        @Override
        public boolean seekToNewSource(long position) {
            return false;
        }

        @Override
        public int read() {
            throw new IllegalStateException("offline");
        }

        @Override
        public int read(byte[] bytes, int offset, int length) {
            return read();
        }
    }
}

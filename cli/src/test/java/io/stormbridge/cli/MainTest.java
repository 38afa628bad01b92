package io.stormbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.cli.frame.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @Test
    void everyCommandHasHelp() {
        assertThat(Main.commandLine("").getSubcommands().keySet()).isNotEmpty().allSatisfy(name -> {
            Cli help = Cli.run(name, "--help");
            assertThat(help.exit()).isZero();
            assertThat(help.out()).contains("Usage: stormbridge " + name);
            assertThat(Cli.run("completion").out()).contains(name);
        });
    }

    @Test
    void wrongUseExitsWithTwoAndPrintsNoResults() {
        for (Cli run : new Cli[] {Cli.run(), Cli.run("nonsense"), Cli.run("completion", "--nonsense")}) {
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("--help");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Broken pipe, 141, ''",
        "No space left on device, 1, 'stormbridge: standard output: No space left on device'"
    })
    void aClosedPipeEndsQuietlyAndAFullDiskDoesNot(String cause, int exit, String message) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(cause);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Main.run(new Streams(InputStream.nullInputStream(), failing, err), "--version"))
                .isEqualTo(exit);
        assertThat(err.toString(UTF_8).strip()).isEqualTo(message);
    }
}

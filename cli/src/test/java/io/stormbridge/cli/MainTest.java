package io.stormbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.cli.support.CommandStreams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
        "replay, '', ../examples/sample.rep missing",
        "replay, --format json, ../examples/sample.rep @missing",
        "replay, --format repasm, ../examples/sample.rep",
        "map, --format json, ../examples/sample.scx",
        "mpq list, '', ../examples/sample.scx",
        "mpq list, '', ../examples/sample.rep"
    })
    void plainArgumentsMeanTheSameWithoutTheParser(String command, String option, String files) {
        String[] parsed = String.join(" ", command, option, "--", files).split(" +", 0);
        assertThat(Main.plainCommand(List.of(parsed))).isNull();
        Cli expected = Cli.run((Object[]) parsed);
        for (String line :
                List.of(String.join(" ", command, option, files), String.join(" ", command, files, option))) {
            String[] args = line.split(" +", 0);
            assertThat(Main.plainCommand(List.of(args))).isNotNull();
            Cli plain = Cli.run((Object[]) args);
            assertThat(List.of(plain.exit(), plain.out(), plain.err()))
                    .isEqualTo(List.of(expected.exit(), expected.out(), expected.err()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "replay --format json",
                "replay a --format",
                "replay a --format xml",
                "replay --format json a --format json",
                "map a -h",
                "mpq list",
                "mpq list a b",
                "mpq extract a b",
                "mpq extract a -o",
                "mpq extract a b -o",
                "mpq extract a -o -k",
                "mpq extract a -f b"
            })
    void doubtfulArgumentsGoToTheParser(String line) {
        assertThat(Main.plainCommand(List.of(line.split(" ", 0)))).isNull();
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
        assertThat(Main.run(new CommandStreams(InputStream.nullInputStream(), failing, err), "--version"))
                .isEqualTo(exit);
        assertThat(err.toString(UTF_8).strip()).isEqualTo(message);
    }
}

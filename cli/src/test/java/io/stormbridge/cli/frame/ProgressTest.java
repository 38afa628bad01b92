package io.stormbridge.cli.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private static final String ERASE = "\r\033[K";

    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    private Streams streams(Terminal terminal) {
        return new Streams(InputStream.nullInputStream(), screen, screen, terminal);
    }

    private static Progress runningFor(int seconds, Streams streams) {
        return new Progress(
                streams, "Reading", 200, Progress.Unit.FILES, System.nanoTime() - TimeUnit.SECONDS.toNanos(seconds));
    }

    @Test
    void aLongRunOnATerminalShowsABarThatMakesWayForLinesAndThenGoes() throws IOException {
        Streams streams = streams(new Terminal(true, 80));
        try (Progress progress = runningFor(5, streams)) {
            progress.advance(50);
            streams.println("a result");
        }
        String shown = screen.toString(UTF_8);
        assertThat(shown).contains("Reading", "25%", "50/200 files", ERASE + "a result\n");
        assertThat(shown.substring(shown.lastIndexOf(ERASE))).doesNotContain("Reading");
        assertThat(shown.split("[\r\n]", 0))
                .allMatch(line -> line.replace("\033[K", "").length() < 80);
    }

    @Test
    void aShortRunOrAPipeShowsNothing() {
        try (Progress brief = runningFor(-60, streams(new Terminal(true, 80)));
                Progress piped = runningFor(5, streams(Terminal.NONE))) {
            brief.advance(50);
            piped.advance(50);
        }
        assertThat(screen.size()).isZero();
    }
}

package io.stormbridge.cli.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
    private static final String ERASE = "\r\033[K";

    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    private CommandStreams streams(Terminal terminal) {
        return new CommandStreams(InputStream.nullInputStream(), screen, screen, terminal);
    }

    private static ProgressDisplay runningFor(int seconds, CommandStreams streams) {
        return new ProgressDisplay(
                streams,
                "Reading",
                200,
                ProgressDisplay.Unit.FILES,
                System.nanoTime() - TimeUnit.SECONDS.toNanos(seconds));
    }

    @Test
    void aLongRunOnATerminalShowsABarThatMakesWayForLinesAndThenGoes() throws IOException {
        CommandStreams streams = streams(new Terminal(true, 80));
        try (ProgressDisplay progress = runningFor(5, streams)) {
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
        try (ProgressDisplay brief = runningFor(-60, streams(new Terminal(true, 80)));
                ProgressDisplay piped = runningFor(5, streams(Terminal.NONE))) {
            brief.advance(50);
            piped.advance(50);
        }
        assertThat(screen.size()).isZero();
    }
}

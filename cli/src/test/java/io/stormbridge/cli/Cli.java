package io.stormbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntBiFunction;

/** One run of the command line inside the test's process. */
public final class Cli {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final int exit;

    private Cli(ToIntBiFunction<CommandStreams, String[]> program, Terminal terminal, byte[] input, Object[] args) {
        CommandStreams streams = new CommandStreams(new ByteArrayInputStream(input), out, err, terminal);
        exit = program.applyAsInt(
                streams, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    }

    public static Cli runAsMpqcli(String input, Object... args) {
        return new Cli(Main::runAsMpqcli, Terminal.NONE, input.getBytes(UTF_8), args);
    }

    public static Cli runOnTerminal(Object... args) {
        return new Cli(Main::run, new Terminal(true, 80), new byte[0], args);
    }

    public static Cli run(Object... args) {
        return runWithInput("", args);
    }

    public static Cli runWithInput(String input, Object... args) {
        return new Cli(Main::run, Terminal.NONE, input.getBytes(UTF_8), args);
    }

    public static Cli runWithInput(byte[] input, Object... args) {
        return new Cli(Main::run, Terminal.NONE, input, args);
    }

    public int exit() {
        return exit;
    }

    public byte[] bytes() {
        return out.toByteArray();
    }

    public String out() {
        return out.toString(UTF_8);
    }

    public String err() {
        return err.toString(UTF_8);
    }

    public List<JsonNode> json() throws IOException {
        try (var lines = new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(bytes())) {
            return lines.readAll();
        }
    }
}

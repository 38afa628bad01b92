package io.stormbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stormbridge.cli.frame.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** One run of the command line inside the test's process. */
public final class Cli {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final int exit;

    private Cli(String input, Object[] args) {
        Streams streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
        exit = Main.run(streams, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    }

    public static Cli run(Object... args) {
        return new Cli("", args);
    }

    public static Cli runWithInput(String input, Object... args) {
        return new Cli(input, args);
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

package io.stormbridge.benchmarks.peer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.benchmarks.harness.ComparedSide;
import io.stormbridge.benchmarks.harness.CostMeter;
import io.stormbridge.benchmarks.input.BenchmarkInputs;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs a peer, such as jssuh in Node.js, in a process that ends when this JVM does. The two exchange lines of text over
 * a pipe, and {@code peer.js} describes the requests.
 */
public final class PeerProcess {
    public static final Path FOLDER = BenchmarkInputs.BUILD.resolve("peers");

    private final String name;
    private final Writer requests;
    private final BufferedReader replies;

    public PeerProcess(String name, List<String> program, List<?> arguments) throws IOException {
        this.name = name;
        List<String> command = new ArrayList<>(program);
        arguments.forEach(argument -> command.add(argument.toString()));
        Process process = new ProcessBuilder(command)
                .redirectError(FOLDER.resolve(name + ".log").toFile())
                .start();
        requests = process.outputWriter(UTF_8);
        replies = process.inputReader(UTF_8);
    }

    /** Starts one of the JavaScript libraries in {@code peer.js}. */
    public static PeerProcess node(String name, List<?> arguments) throws IOException {
        return new PeerProcess(name, List.of("node", FOLDER.resolve("peer.js").toString(), name), arguments);
    }

    public List<String> answers() {
        return List.of(ask("answer").split("\t", -1));
    }

    public ComparedSide side(int items) {
        return ComparedSide.timed(items, () -> ask("run")).readFrom(CostMeter.timeOf(() -> Long.parseLong(ask("cpu"))));
    }

    private String ask(String request) {
        try {
            requests.append(request).append('\n').flush();
            String reply = replies.readLine();
            if (reply == null) {
                throw new IOException(name + " has stopped; see " + FOLDER.resolve(name + ".log"));
            }
            return reply;
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }
}

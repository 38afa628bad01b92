package io.stormbridge.benchmarks.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.benchmarks.harness.CheckedPair;
import io.stormbridge.benchmarks.input.BenchmarkInputs;
import io.stormbridge.benchmarks.input.GeneratedInputs;
import io.stormbridge.benchmarks.peer.ExternalProgram;
import io.stormbridge.replay.Preview;
import java.nio.file.Path;
import java.util.List;

/** Times a short command from start to exit, launcher included, against a JVM that only prints one line. */
public final class StartupWorkload {
    /** The bare JVM's program. */
    public static final class Bare {
        private Bare() {}

        public static void main(String[] arguments) {
            System.out.println("started");
        }
    }

    private StartupWorkload() {}

    public static CheckedPair list() throws Exception {
        return against(
                new ExternalProgram(ExternalProgram.LAUNCHER, "mpq", "list", GeneratedInputs.SAMPLE_MAP),
                "scenario.chk");
    }

    public static CheckedPair replay() throws Exception {
        Path file = GeneratedInputs.SAMPLE_REPLAY;
        return against(
                new ExternalProgram(ExternalProgram.LAUNCHER, "replay", file),
                Preview.read(file).header().mapName().plain());
    }

    private static CheckedPair against(ExternalProgram ours, String expected) throws Exception {
        if (!new String(ours.output(), UTF_8).contains(expected)) {
            throw new IllegalStateException(ours.command() + " does not print " + expected);
        }
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        ExternalProgram bare =
                new ExternalProgram(java, "-cp", BenchmarkInputs.BUILD.resolve("classes"), Bare.class.getName());
        return new CheckedPair(ExternalProgram.side(List.of(ours)), ExternalProgram.side(List.of(bare)));
    }
}

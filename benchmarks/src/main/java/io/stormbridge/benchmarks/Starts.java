package io.stormbridge.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.replay.Preview;
import java.nio.file.Path;
import java.util.List;

/** The command line, launcher included, against a JVM that prints one line. */
final class Starts {
    private static final Path LAUNCHER = Inputs.ROOT.resolve("target/stormbridge/bin/stormbridge");

    /** The bare JVM's program. */
    public static final class Bare {
        private Bare() {}

        public static void main(String[] arguments) {
            System.out.println("started");
        }
    }

    private Starts() {}

    static Contest list() throws Exception {
        return against(new Program(LAUNCHER, "mpq", "list", GeneratedInputs.SAMPLE_MAP), "scenario.chk");
    }

    static Contest replay() throws Exception {
        Path file = GeneratedInputs.SAMPLE_REPLAY;
        return against(
                new Program(LAUNCHER, "replay", file),
                Preview.read(file).header().mapName().plain());
    }

    private static Contest against(Program ours, String expected) throws Exception {
        if (!new String(ours.output(), UTF_8).contains(expected)) {
            throw new IllegalStateException(ours.command() + " does not print " + expected);
        }
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Program bare = new Program(java, "-cp", Inputs.BUILD.resolve("classes"), Bare.class.getName());
        return new Contest(Program.side(List.of(ours)), Program.side(List.of(bare)));
    }
}

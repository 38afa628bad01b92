package io.stormbridge.benchmarks.peer;

import io.stormbridge.benchmarks.harness.ComparedSide;
import io.stormbridge.benchmarks.harness.CostMeter;
import io.stormbridge.benchmarks.input.BenchmarkInputs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A command that a benchmark runs as a child process, and times from its start to its exit. */
public record ExternalProgram(List<String> command) {
    /** The command line of this checkout's distribution. */
    public static final Path LAUNCHER = BenchmarkInputs.ROOT.resolve("target/stormbridge/bin/stormbridge");

    public ExternalProgram(Object... words) {
        this(Arrays.stream(words).map(Object::toString).toList());
    }

    /** Returns the cost of running each program once. */
    public static ComparedSide side(List<ExternalProgram> programs) {
        return ComparedSide.each(programs, program -> program.output().length)
                .readFrom(CostMeter.timeOf(CostMeter::childrenCpuTime))
                .precompiled();
    }

    public byte[] output() throws IOException, InterruptedException {
        return outputIn(Path.of("."));
    }

    /** Runs the program in a folder, and returns what it prints. */
    public byte[] outputIn(Path folder) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("STORMBRIDGE_JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        byte[] output = process.getInputStream().readAllBytes();
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " exited with " + process.exitValue());
        }
        return output;
    }
}

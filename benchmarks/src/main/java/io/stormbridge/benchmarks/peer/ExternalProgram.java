package io.stormbridge.benchmarks.peer;

import io.stormbridge.benchmarks.harness.ComparedSide;
import io.stormbridge.benchmarks.harness.CostMeter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** A command that a benchmark runs as a child process, and times from its start to its exit. */
public record ExternalProgram(List<String> command) {
    public ExternalProgram(Object... words) {
        this(Arrays.stream(words).map(Object::toString).toList());
    }

    /** Returns the cost of running each program once. */
    public static ComparedSide side(List<ExternalProgram> programs) {
        return ComparedSide.each(programs, program -> program.output().length)
                .readFrom(CostMeter.timeOf(CostMeter::childrenCpuTime));
    }

    public byte[] output() throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("STORMBRIDGE_JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        byte[] output = process.getInputStream().readAllBytes();
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " exited with " + process.exitValue());
        }
        return output;
    }
}

package io.stormbridge.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** A command that is run from start to end. */
record Program(List<String> command) {
    Program(Object... words) {
        this(Arrays.stream(words).map(Object::toString).toList());
    }

    /** Returns the cost of running each program once. */
    static Side side(List<Program> programs) {
        return Side.each(programs, program -> program.output().length).readFrom(Meter.timeOf(Meter::childrenCpuTime));
    }

    byte[] output() throws IOException, InterruptedException {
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

package io.stormbridge.benchmarks;

import io.stormbridge.benchmarks.harness.CheckedPair;
import io.stormbridge.benchmarks.harness.RatioTarget;
import io.stormbridge.benchmarks.input.BenchmarkInputs;
import io.stormbridge.chk.Unit;
import java.util.Set;

/** One line of the table: some work, what it is held against, and the target. */
record BenchmarkRow(
        String name,
        String work,
        String other,
        Unit unit,
        RatioTarget target,
        Set<Prerequisite> needs,
        Preparation preparation) {
    enum Unit {
        TIME,
        BYTES
    }

    /** Loads the files, starts the peer, and checks that the outputs agree. */
    interface Preparation {
        CheckedPair prepare(BenchmarkInputs inputs) throws Exception;
    }
}

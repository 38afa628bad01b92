package io.stormbridge.benchmarks;

import io.stormbridge.benchmarks.harness.CheckedPair;
import io.stormbridge.benchmarks.harness.RatioTarget;
import io.stormbridge.benchmarks.input.BenchmarkInputs;
import io.stormbridge.chk.Unit;
import java.util.Set;

/**
 * One comparison, which gives one row of the table.
 *
 * @param name the name that chooses the row on the command line
 * @param work a description of Stormbridge's work
 * @param other a description of what that work is compared with
 * @param unit whether time or bytes are measured
 * @param target the ratio that is aimed for
 * @param needs what the row requires in order to run
 * @param preparation the code that sets up the two sides
 */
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

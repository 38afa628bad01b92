package io.stormbridge.benchmarks;

import io.stormbridge.benchmarks.harness.CacheState;
import io.stormbridge.benchmarks.harness.CheckedPair;
import io.stormbridge.benchmarks.harness.RatioTarget;
import io.stormbridge.benchmarks.input.BenchmarkInputs;
import java.util.Set;

/**
 * One comparison, which gives one row of the table.
 *
 * @param name the name that chooses the row on the command line
 * @param work a description of Stormbridge's work
 * @param cache what Stormbridge's caches hold when that work starts
 * @param other a description of what that work is compared with
 * @param unit whether time or bytes are measured
 * @param target the ratio that is aimed for
 * @param needs what the row requires in order to run
 * @param preparation the code that sets up the two sides
 */
record BenchmarkRow(
        String name,
        String work,
        CacheState cache,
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

    /** Returns a timed row that has no target and needs nothing. */
    static BenchmarkRow row(String name, String work, CacheState cache, String other, Preparation preparation) {
        return new BenchmarkRow(name, work, cache, other, Unit.TIME, RatioTarget.NONE, Set.of(), preparation);
    }

    BenchmarkRow atLeast(double timesAsFast) {
        return new BenchmarkRow(name, work, cache, other, unit, RatioTarget.atLeast(timesAsFast), needs, preparation);
    }

    BenchmarkRow atMost(double timesTheCost) {
        return new BenchmarkRow(name, work, cache, other, unit, RatioTarget.atMost(timesTheCost), needs, preparation);
    }

    /** Gives the ratio as our cost over the other side's, with no target. */
    BenchmarkRow asCost() {
        return atMost(Double.NaN);
    }

    BenchmarkRow inBytes() {
        return new BenchmarkRow(name, work, cache, other, Unit.BYTES, target, needs, preparation);
    }

    BenchmarkRow needing(Prerequisite... all) {
        return new BenchmarkRow(name, work, cache, other, unit, target, Set.of(all), preparation);
    }
}

package io.stormbridge.benchmarks;

import io.stormbridge.benchmarks.harness.CheckedPair;
import io.stormbridge.benchmarks.harness.ComparedSide;
import io.stormbridge.benchmarks.harness.CostMeter;
import io.stormbridge.benchmarks.input.BenchmarkInputs;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The JMH benchmark that measures any one row. Stormbridge and its peer run in alternate iterations, Stormbridge first,
 * so that a change in the machine's speed affects both alike.
 */
@BenchmarkMode(Mode.AverageTime)
public class InterleavedBenchmark {
    /** The row that this JVM runs. */
    @State(Scope.Benchmark)
    public static class Match {
        /** A side that does not warm up still gets this part of the time, for the Java code around its calls. */
        private static final int SHORT_WARM_UP_DIVISOR = 10;

        @Param("")
        public String row = "";

        @Param("2000")
        public int warmUpMillis;

        private List<ComparedSide> sides = List.of();
        private int turns;

        /** Warms up by the row's own clock, so that a busy machine does not leave the code cold. */
        @Setup(Level.Trial)
        public void prepare() throws Exception {
            BenchmarkRow chosen = BenchmarkRows.named(row);
            CheckedPair contest = chosen.preparation().prepare(BenchmarkInputs.chosen());
            sides = List.of(contest.ours(), contest.other());
            for (ComparedSide side : sides) {
                LongSupplier clock = chosen.unit() == BenchmarkRow.Unit.TIME ? side.meter() : CostMeter::time;
                long millis = side.warmsUp() ? warmUpMillis : warmUpMillis / SHORT_WARM_UP_DIVISOR;
                long end = clock.getAsLong() + TimeUnit.MILLISECONDS.toNanos(millis);
                do {
                    for (Callable<?> job : side.jobs()) {
                        job.call();
                    }
                } while (clock.getAsLong() < end);
            }
        }

        ComparedSide next() {
            return sides.get(turns++ % sides.size());
        }
    }

    /** One iteration. JMH reports its public methods as results. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Turn {
        private ComparedSide side = new ComparedSide(List.of(), 1, CostMeter::time);
        private long[] spent = {};
        private long passes;

        @Setup(Level.Iteration)
        public void begin(Match match) {
            side = match.next();
            spent = new long[side.jobs().size()];
            passes = 0;
        }

        /** Returns the cost of one file or call. */
        public double cost() {
            double meanLog =
                    Arrays.stream(spent).mapToDouble(Math::log).average().orElseThrow();
            return Math.exp(meanLog) / (double) passes / side.items();
        }
    }

    @Benchmark
    public void pass(Turn turn, Blackhole results) throws Exception {
        ComparedSide side = turn.side;
        for (int i = 0; i < turn.spent.length; i++) {
            long before = side.meter().getAsLong();
            results.consume(side.jobs().get(i).call());
            turn.spent[i] += side.meter().getAsLong() - before;
        }
        turn.passes++;
    }
}

/**
 * The program behind {@code bin/bench}, which measures Stormbridge against its peers: other libraries and tools that do
 * the same work. Each comparison is called a row, since it gives one row of the printed table.
 *
 * <p>Start at {@code BenchmarkRows}, which lists the comparisons. {@link Bench} runs them, and
 * {@link InterleavedBenchmark} measures one under JMH.
 */
@NullMarked
package io.stormbridge.benchmarks;

import org.jspecify.annotations.NullMarked;

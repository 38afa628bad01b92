/** Stormbridge against its peers. {@code BenchmarkRows} lists the comparisons, and {@code InterleavedBenchmark} times one under JMH. */
@NullMarked
package io.stormbridge.benchmarks;

import org.jspecify.annotations.NullMarked;

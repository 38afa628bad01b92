/** The real or generated files that benchmarks run on. Start at {@link BenchmarkInputs}. */
@NullMarked
package io.stormbridge.benchmarks.input;

import org.jspecify.annotations.NullMarked;

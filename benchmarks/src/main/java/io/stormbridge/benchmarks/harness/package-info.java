/** How two sides of a benchmark are checked against each other and measured. Start at {@link CheckedPair}. */
@NullMarked
package io.stormbridge.benchmarks.harness;

import org.jspecify.annotations.NullMarked;

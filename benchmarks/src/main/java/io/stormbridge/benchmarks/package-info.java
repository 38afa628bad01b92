/** Stormbridge against its peers. {@code Rows} lists the comparisons, and {@code Turns} times one under JMH. */
@NullMarked
package io.stormbridge.benchmarks;

import org.jspecify.annotations.NullMarked;

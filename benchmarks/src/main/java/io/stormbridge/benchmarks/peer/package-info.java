/** The other libraries and programs that Stormbridge is timed against, one class for each way to call them. */
@NullMarked
package io.stormbridge.benchmarks.peer;

import org.jspecify.annotations.NullMarked;

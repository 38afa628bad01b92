/** The work that is timed, one class for each subject. */
@NullMarked
package io.stormbridge.benchmarks.workload;

import org.jspecify.annotations.NullMarked;

/**
 * The work that is timed, with one class for each subject. A workload prepares both sides of a comparison and checks
 * their outputs. {@link ArchiveReadWorkload} is a short one to start with.
 */
@NullMarked
package io.stormbridge.benchmarks.workload;

import org.jspecify.annotations.NullMarked;

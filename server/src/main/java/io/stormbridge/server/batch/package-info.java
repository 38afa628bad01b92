/**
 * The work behind {@code stormbridge batch}: it extracts many files into a folder of results, which a later run can
 * resume.
 *
 * <p>Start at {@link Batch}. {@code InputWalk} finds the files, {@code OrderedPipeline} hands them to threads,
 * {@code InputProcessor} turns each into a line of JSON, and {@code ResultsJournal} appends the lines to
 * {@code results.jsonl}.
 */
@NullMarked
package io.stormbridge.server.batch;

import org.jspecify.annotations.NullMarked;

/**
 * Writes a new or edited archive from front to back. Start at {@link ArchiveWriter}. It has {@link BlockMover} copy the
 * entries that stay, {@link ParallelCompressor} and {@link BlockWriter} store the new entries, and {@link TableWriter}
 * add the tables and the header. {@link SpaceUse} and {@link AppendSafety} decide whether an edit can be appended to
 * the old file instead. {@link RebuildWriter} stores the entries of another archive afresh.
 */
@NullMarked
package io.stormbridge.mpq.internal.engine.write;

import org.jspecify.annotations.NullMarked;

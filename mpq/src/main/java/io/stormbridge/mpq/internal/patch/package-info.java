/**
 * Applies patch archives to a base archive, with either engine. A patch archive adds, replaces or deletes entries, or
 * holds binary differences to their older versions. Start at {@link PatchChain}, which presents the result as one
 * archive, and then read {@link EntryHistory}.
 */
@NullMarked
package io.stormbridge.mpq.internal.patch;

import org.jspecify.annotations.NullMarked;

/** Writes a new or edited archive. Start at {@link ArchiveWriter}. */
@NullMarked
package io.stormbridge.mpq.internal.engine.write;

import org.jspecify.annotations.NullMarked;

/** Reads the bytes of the file that holds an archive. Start at {@link ArchiveSource}. */
@NullMarked
package io.stormbridge.mpq.internal.engine.storage;

import org.jspecify.annotations.NullMarked;

/**
 * Reads the raw bytes of the file, channel or array that holds an archive. Start at {@link ArchiveSource}, through
 * which the rest of the engine reads. It gets the bytes of a file or a channel from an {@link ArchiveStorage}.
 */
@NullMarked
package io.stormbridge.mpq.internal.engine.storage;

import org.jspecify.annotations.NullMarked;

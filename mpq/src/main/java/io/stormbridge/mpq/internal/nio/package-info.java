/**
 * Presents an archive as a read-only {@code java.nio.file} file system. Start at {@link MpqFileSystemProvider}, which
 * the JDK calls. An archive has no real folders, so {@link FolderTree} derives them from the entries' names.
 */
@NullMarked
package io.stormbridge.mpq.internal.nio;

import org.jspecify.annotations.NullMarked;

/**
 * The editor that both engines share. Start at {@link StagedEditor}, which checks and collects changes, and hands them
 * to an engine at the commit. The engine writes a <em>draft</em>, a temporary file with the whole new archive, and a
 * {@link CommitDestination} puts the draft in place. For a small edit of a large file the draft holds only what is
 * new, and {@link TailAppender} adds that to the file.
 */
@NullMarked
package io.stormbridge.mpq.internal.edit;

import org.jspecify.annotations.NullMarked;

/**
 * The editor that both engines share. Start at {@link StagedEditor}, which checks and collects changes, and hands them
 * to an engine at the commit. The engine writes a <em>draft</em>, a temporary file with the whole new archive, and a
 * {@link CommitDestination} puts the draft in place.
 */
@NullMarked
package io.stormbridge.mpq.internal.edit;

import org.jspecify.annotations.NullMarked;

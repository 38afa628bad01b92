/**
 * Makes a plain archive from the entries of another, in any format and with any codec. Start at {@link ArchiveRebuild}.
 * The Java engine's {@code write} package does the work.
 */
@NullMarked
package io.stormbridge.mpq.internal.rebuild;

import org.jspecify.annotations.NullMarked;

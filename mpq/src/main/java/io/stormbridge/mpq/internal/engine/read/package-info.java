/** Reads the entries of an open archive. Start at {@link JavaArchive}. */
@NullMarked
package io.stormbridge.mpq.internal.engine.read;

import org.jspecify.annotations.NullMarked;

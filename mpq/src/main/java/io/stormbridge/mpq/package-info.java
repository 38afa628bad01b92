/** Reads and writes MPQ archives; start at {@link io.stormbridge.mpq.Mpq}. */
@NullMarked
package io.stormbridge.mpq;

import org.jspecify.annotations.NullMarked;

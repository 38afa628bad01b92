/** Patch chains, over the archives of either engine. */
@NullMarked
package io.stormbridge.mpq.internal.patch;

import org.jspecify.annotations.NullMarked;

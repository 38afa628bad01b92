/** The format's cipher and name hashes. */
@NullMarked
package io.stormbridge.mpq.internal.crypto;

import org.jspecify.annotations.NullMarked;

/** Compares the Java MPQ engine with StormLib; start at {@link io.stormbridge.parity.Parity}. */
@NullMarked
package io.stormbridge.parity;

import org.jspecify.annotations.NullMarked;

/**
 * Checks that the Java MPQ engine and StormLib give the same answers for the same archives. Start at
 * {@link io.stormbridge.parity.Parity}, which runs the comparison. It reports each
 * {@link io.stormbridge.parity.Difference}, and marks those that a {@link io.stormbridge.parity.KnownFault} of StormLib
 * explains.
 */
@NullMarked
package io.stormbridge.parity;

import org.jspecify.annotations.NullMarked;

/** Small helpers that maps, replays and pictures share, such as {@link InputBytes} for reading within limits. */
@NullMarked
package io.stormbridge.broodwar.internal;

import org.jspecify.annotations.NullMarked;

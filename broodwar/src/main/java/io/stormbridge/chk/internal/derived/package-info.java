/**
 * Remembers values that are computed from a map, such as its hashes, so that replays of the same map share them. Start
 * at {@link DerivedValue}, which shows how to add one.
 */
@NullMarked
package io.stormbridge.chk.internal.derived;

import org.jspecify.annotations.NullMarked;

/** Runs each engine in a process of its own and talks to it. Start at {@link Worker}. */
@NullMarked
package io.stormbridge.parity.internal.worker;

import org.jspecify.annotations.NullMarked;

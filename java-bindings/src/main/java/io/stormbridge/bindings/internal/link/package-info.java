/**
 * Calls C functions from Java, through the JDK's Foreign Function and Memory API (FFM) or the JNA library. Start at
 * {@link Binding}, which hides the difference between the two. Each function is described once, as a {@link CFunction},
 * and called through {@link LinkedFunctions}.
 */
@NullMarked
package io.stormbridge.bindings.internal.link;

import org.jspecify.annotations.NullMarked;

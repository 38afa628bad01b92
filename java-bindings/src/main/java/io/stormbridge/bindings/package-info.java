/** Tells which native libraries are in use; see {@link io.stormbridge.bindings.NativeStatus}. */
@NullMarked
package io.stormbridge.bindings;

import org.jspecify.annotations.NullMarked;

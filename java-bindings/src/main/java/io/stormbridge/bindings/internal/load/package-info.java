/** Finds, unpacks and loads the native libraries. */
@NullMarked
package io.stormbridge.bindings.internal.load;

import org.jspecify.annotations.NullMarked;

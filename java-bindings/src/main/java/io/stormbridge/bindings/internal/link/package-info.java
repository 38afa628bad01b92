/** Calls C functions through FFM or JNA, from one description of their signatures. */
@NullMarked
package io.stormbridge.bindings.internal.link;

import org.jspecify.annotations.NullMarked;

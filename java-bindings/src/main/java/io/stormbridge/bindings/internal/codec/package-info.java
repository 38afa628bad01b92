/** Codecs that have a native and a pure-Java twin. */
@NullMarked
package io.stormbridge.bindings.internal.codec;

import org.jspecify.annotations.NullMarked;

/** What the front ends share beyond the public renderer. */
@NullMarked
package io.stormbridge.render.internal;

import org.jspecify.annotations.NullMarked;

/** Composes pictures from cached, pre-scaled tiles and sprites. */
@NullMarked
package io.stormbridge.render.internal.paint;

import org.jspecify.annotations.NullMarked;

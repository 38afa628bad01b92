/**
 * Paints pictures from cached, scaled tiles and sprites. Start at {@link MapPainter}, which puts terrain and objects on
 * a {@link LazyCanvas}.
 */
@NullMarked
package io.stormbridge.render.internal.paint;

import org.jspecify.annotations.NullMarked;

/**
 * The steps before and after painting. Start at {@link SceneBuilder}, which chooses the objects that a picture shows.
 * The other classes work out the picture's size, compute its cache key, and encode it as PNG.
 */
@NullMarked
package io.stormbridge.render.internal.picture;

import org.jspecify.annotations.NullMarked;

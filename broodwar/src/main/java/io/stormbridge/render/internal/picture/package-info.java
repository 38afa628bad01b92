/** The steps around painting: what a picture shows, its frame, its cache key and PNG. Start at {@link SceneBuilder}. */
@NullMarked
package io.stormbridge.render.internal.picture;

import org.jspecify.annotations.NullMarked;

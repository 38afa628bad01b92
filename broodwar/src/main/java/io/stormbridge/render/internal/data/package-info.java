/**
 * Finds and parses the game's graphics files. Start at {@link GameFolder}, which finds the files. Then read
 * {@link TilesetGraphics} for terrain, and {@link RestingImages} for units and sprites.
 */
@NullMarked
package io.stormbridge.render.internal.data;

import org.jspecify.annotations.NullMarked;

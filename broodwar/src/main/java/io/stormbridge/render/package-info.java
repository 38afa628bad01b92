/**
 * Draws pictures of maps and of the maps in replays. Start at {@link MapRenderer}. It takes its graphics from
 * {@link GameData}, follows {@link RenderOptions} for the size and the layers, and returns a {@link Picture}.
 */
@NullMarked
package io.stormbridge.render;

import org.jspecify.annotations.NullMarked;

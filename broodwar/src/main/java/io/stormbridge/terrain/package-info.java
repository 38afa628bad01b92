/**
 * Where units can walk and build on a map, how high the ground is, where the bases are, and how far apart the players
 * start. None of it needs the game's files. Start with {@link io.stormbridge.terrain.Terrain}.
 */
@NullMarked
package io.stormbridge.terrain;

import org.jspecify.annotations.NullMarked;

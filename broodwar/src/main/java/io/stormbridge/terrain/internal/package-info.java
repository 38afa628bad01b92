/**
 * Works out a map's terrain. Start with {@link io.stormbridge.terrain.internal.TerrainGrids}, which looks each tile up
 * in the built-in {@link io.stormbridge.terrain.internal.TileFlags}. {@link io.stormbridge.terrain.internal.BaseFinder}
 * then places bases among the resources, and {@link io.stormbridge.terrain.internal.StartRoutes} measures the ways
 * from each start.
 */
@NullMarked
package io.stormbridge.terrain.internal;

import org.jspecify.annotations.NullMarked;

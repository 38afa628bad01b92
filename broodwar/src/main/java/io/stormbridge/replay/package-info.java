/**
 * Reads replays, the files that record a game, from every version of StarCraft. Start with {@link
 * io.stormbridge.replay.Replay}, which gives what a file stores: the settings, the players, their commands and the map.
 * {@link io.stormbridge.replay.Analysis}, {@link io.stormbridge.replay.BuildOrder} and {@link
 * io.stormbridge.replay.ApmSeries} work out what it does not store. {@link io.stormbridge.replay.Preview} reads only the
 * start of a file. The options and the exception are shared with maps, and are in {@link io.stormbridge.chk}.
 */
@NullMarked
package io.stormbridge.replay;

import org.jspecify.annotations.NullMarked;

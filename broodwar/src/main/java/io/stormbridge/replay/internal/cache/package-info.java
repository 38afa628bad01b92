/**
 * Keeps the maps of recently read replays, so that a map is unpacked and examined once. Start at {@link MapStore}.
 * Users control it through {@link io.stormbridge.replay.MapCache} and the setting that {@link MapCacheSetting} reads.
 */
@NullMarked
package io.stormbridge.replay.internal.cache;

import org.jspecify.annotations.NullMarked;

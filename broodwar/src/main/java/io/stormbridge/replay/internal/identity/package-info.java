/** Recognises the replays that different players saved of one game. Start at {@link GameKey}. */
@NullMarked
package io.stormbridge.replay.internal.identity;

import org.jspecify.annotations.NullMarked;

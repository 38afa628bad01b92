/** Replays of every generation. */
@NullMarked
package io.stormbridge.replay;

import org.jspecify.annotations.NullMarked;

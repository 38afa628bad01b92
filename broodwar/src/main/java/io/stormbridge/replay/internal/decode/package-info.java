/** From a replay's bytes to its data model. */
@NullMarked
package io.stormbridge.replay.internal.decode;

import org.jspecify.annotations.NullMarked;

/** The rules for values that a replay does not store, as screp defines them. */
@NullMarked
package io.stormbridge.replay.internal.derive;

import org.jspecify.annotations.NullMarked;

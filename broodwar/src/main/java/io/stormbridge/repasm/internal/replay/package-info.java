/** Replays as RepASM reads them. Start at {@link RepAsmReplay}. */
@NullMarked
package io.stormbridge.repasm.internal.replay;

import org.jspecify.annotations.NullMarked;

/** Reads maps by the rules of RepASM, which comments here call "the original". Start at {@link RepAsmMap}. */
@NullMarked
package io.stormbridge.repasm.internal.map;

import org.jspecify.annotations.NullMarked;

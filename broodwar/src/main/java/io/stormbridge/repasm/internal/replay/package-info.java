/**
 * Reads replays by the rules of RepASM, which comments here call "the original". Start at {@link RepAsmReplay}, or at
 * {@link RepAsmActions} for the list of a player's commands.
 */
@NullMarked
package io.stormbridge.repasm.internal.replay;

import org.jspecify.annotations.NullMarked;

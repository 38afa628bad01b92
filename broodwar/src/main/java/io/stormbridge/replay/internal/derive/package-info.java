/**
 * The rules for values that a replay does not store. Start at {@link io.stormbridge.replay.internal.derive.Analyzer},
 * which tallies each player's commands and then asks {@code ObserverFinder} who only watched, {@code TeamFinder} who played with
 * whom, and {@code WinnerGuess} who won. Rates and start positions are as screp defines them.
 */
@NullMarked
package io.stormbridge.replay.internal.derive;

import org.jspecify.annotations.NullMarked;

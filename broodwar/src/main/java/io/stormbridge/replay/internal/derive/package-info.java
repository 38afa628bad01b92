/**
 * Works out what a replay does not store: observers, teams, the winner, actions per minute and build orders. Start at
 * {@link ReplayAnalyzer}, which tallies each player's commands and then asks {@code ObserverFinder} who only watched,
 * {@code TeamFinder} who played with whom, and {@code WinnerGuess} who won. Rates and start positions are as screp
 * defines them.
 */
@NullMarked
package io.stormbridge.replay.internal.derive;

import org.jspecify.annotations.NullMarked;

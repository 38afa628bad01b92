package io.stormbridge.replay.internal.derive;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Guesses that the largest team still in the game has won. */
final class WinnerGuess {
    private WinnerGuess() {}

    static OptionalInt team(List<Contender> playing) {
        Map<Integer, Integer> remaining = new HashMap<>();
        int leaves = 0;
        for (Contender contender : playing) {
            if (!contender.player.isComputer()) {
                remaining.merge(contender.team, 1 - contender.leaves, Integer::sum);
            }
            leaves += contender.leaves;
        }
        // Computers never leave, so nothing shows that a team of them has lost.
        boolean computerTeam = playing.stream().anyMatch(contender -> !remaining.containsKey(contender.team));
        if (computerTeam || remaining.size() < 2 || leaves == 0) {
            return OptionalInt.empty();
        }
        Map.Entry<Integer, Integer> largest = Collections.max(remaining.entrySet(), Map.Entry.comparingByValue());
        if (largest.getValue() > 0 && Collections.frequency(remaining.values(), largest.getValue()) == 1) {
            return OptionalInt.of(largest.getKey());
        }
        Contender lastToLeave = Collections.max(playing, Comparator.comparingInt(contender -> contender.leftAsNumber));
        return leaves == playing.size() ? OptionalInt.of(lastToLeave.team) : OptionalInt.empty();
    }
}

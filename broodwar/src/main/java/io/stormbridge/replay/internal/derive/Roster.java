package io.stormbridge.replay.internal.derive;

import io.stormbridge.replay.Player;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds a {@link PlayerTally} for each player of a game, and finds one by the player id that commands carry. The
 * players are in slot order until {@link #sortByTeam} is called.
 */
final class Roster {
    static final int PLAYER_IDS = 256;

    private final List<PlayerTally> all = new ArrayList<>();
    private final @Nullable PlayerTally[] byId = new PlayerTally[PLAYER_IDS];

    Roster(List<Player> players, int gameFrames) {
        for (Player player : players) {
            PlayerTally contender = new PlayerTally(player, gameFrames);
            all.add(contender);
            byId[player.id()] = contender;
        }
    }

    List<PlayerTally> all() {
        return Collections.unmodifiableList(all);
    }

    List<PlayerTally> playing() {
        return all.stream().filter(contender -> !contender.observer).toList();
    }

    @Nullable
    PlayerTally withId(int playerId) {
        return byId[playerId];
    }

    void sortByTeam() {
        all.sort(Comparator.comparingInt(contender -> contender.team));
    }

    /** Puts the observers on the team after the last one that plays. */
    void putObserversLast() {
        int last =
                playing().stream().mapToInt(contender -> contender.team).max().orElse(0);
        all.stream().filter(contender -> contender.observer).forEach(contender -> contender.team = last + 1);
    }

    String matchup() {
        StringBuilder matchup = new StringBuilder();
        PlayerTally previous = null;
        for (PlayerTally contender : playing()) {
            if (previous != null && previous.team != contender.team) {
                matchup.append('v');
            }
            matchup.append(contender.player.raceLetter());
            previous = contender;
        }
        return matchup.toString();
    }
}

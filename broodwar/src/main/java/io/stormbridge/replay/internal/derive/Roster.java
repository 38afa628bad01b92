package io.stormbridge.replay.internal.derive;

import io.stormbridge.replay.Player;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The players of a game, in the order that the rules go through them. */
final class Roster {
    static final int PLAYER_IDS = 256;

    private final List<Contender> all = new ArrayList<>();
    private final @Nullable Contender[] byId = new Contender[PLAYER_IDS];

    Roster(List<Player> players) {
        for (Player player : players) {
            Contender contender = new Contender(player);
            all.add(contender);
            byId[player.id()] = contender;
        }
    }

    List<Contender> all() {
        return Collections.unmodifiableList(all);
    }

    List<Contender> playing() {
        return all.stream().filter(contender -> !contender.observer).toList();
    }

    @Nullable
    Contender withId(int playerId) {
        return byId[playerId];
    }

    void sortByTeam() {
        all.sort(Comparator.comparingInt(contender -> contender.team));
    }

    /** Marks observers, unless that would leave fewer than two to play. */
    void markObservers(Predicate<Contender> watches) {
        if (all.stream().filter(watches.negate()).count() >= 2) {
            all.forEach(contender -> contender.observer = watches.test(contender));
        }
    }

    void putObserversOn(int team) {
        all.stream().filter(contender -> contender.observer).forEach(contender -> contender.team = team);
    }

    int playingTeams() {
        return (int) playing().stream()
                .mapToInt(contender -> contender.team)
                .distinct()
                .count();
    }

    String matchup() {
        StringBuilder matchup = new StringBuilder();
        Contender previous = null;
        for (Contender contender : playing()) {
            if (previous != null && previous.team != contender.team) {
                matchup.append('v');
            }
            matchup.append(contender.player.raceLetter());
            previous = contender;
        }
        return matchup.toString();
    }
}

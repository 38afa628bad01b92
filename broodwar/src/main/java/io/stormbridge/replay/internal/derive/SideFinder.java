package io.stormbridge.replay.internal.derive;

import io.stormbridge.replay.internal.derive.PlayerDiplomacy.Stage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Divides the people and computers who play into the sides that fight each other. */
final class SideFinder {
    private final List<PlayerTally> players;
    private List<List<PlayerTally>> sides;

    private SideFinder(List<PlayerTally> players) {
        this.players = players;
        sides = players.stream().map(List::of).toList();
    }

    /** Returns the sides in the order of their lowest slots. There is a single side if nothing divides the players. */
    static List<List<PlayerTally>> of(List<PlayerTally> players, TeamRule rule) {
        List<List<PlayerTally>> stored = stored(players);
        if (rule.storesTeams() && stored.size() > 1) {
            return stored;
        }
        SideFinder found = new SideFinder(players);
        if (players.size() <= 2 || rule == TeamRule.EACH_ALONE) {
            return found.sides;
        }
        // The members of a stored team may be allies from the start, so their silence does not make them enemies.
        if (rule.storesTeams() && players.stream().noneMatch(player -> player.diplomacy.hasDeclared())) {
            return stored;
        }
        return found.byAlliances();
    }

    /** Returns the sides as the header has them. */
    static List<List<PlayerTally>> stored(List<PlayerTally> players) {
        return inOrder(List.copyOf(players.stream()
                .collect(Collectors.groupingBy(player -> player.player.team()))
                .values()));
    }

    /**
     * Teams are the mutual alliances of the first 90 seconds. People forget to ally, so someone who is still alone may
     * join a team until the game has settled, and two who are alone may pair up until half of it is over. Teams never
     * merge later: that is ganging up, and does not change who came to play with whom.
     */
    private List<List<PlayerTally>> byAlliances() {
        int everyoneAllied = 0;
        for (Stage stage : Stage.values()) {
            List<List<PlayerTally>> before = sides;
            joinMutualAllies(stage);
            if (sides.size() == 1) {
                // A truce among all says nothing about teams.
                sides = before;
                everyoneAllied++;
            }
        }
        if (everyoneAllied == Stage.values().length) {
            return List.of(players);
        }
        players.forEach(this::joinThoseWhoClaim);
        return inOrder(sides);
    }

    private void joinMutualAllies(Stage stage) {
        // Those who were alone when the stage began count as alone until they have joined an older team.
        int mustBeAlone = stage == Stage.HALFWAY ? 2 : 1;
        List<PlayerTally> alone = players.stream().filter(this::isAlone).toList();
        for (PlayerTally a : players) {
            for (PlayerTally b : players) {
                int aloneOfTheTwo = (alone.containsAll(sideOf(a)) ? 1 : 0) + (alone.containsAll(sideOf(b)) ? 1 : 0);
                if (aloneOfTheTwo >= mustBeAlone
                        && a.diplomacy.isAlliedWith(b, stage)
                        && b.diplomacy.isAlliedWith(a, stage)) {
                    join(a, b);
                }
            }
        }
    }

    /** Someone who never allied back, or left before doing so, belongs to the one side that allied with them. */
    private void joinThoseWhoClaim(PlayerTally person) {
        List<PlayerTally> others =
                players.stream().filter(other -> !other.equals(person)).toList();
        if (!person.player.isHuman()
                || !isAlone(person)
                || others.stream().anyMatch(other -> person.diplomacy.isAlliedWith(other, Stage.SETTLED))) {
            return;
        }
        List<List<PlayerTally>> claiming = others.stream()
                .filter(other -> other.diplomacy.isAlliedWith(person, Stage.SETTLED))
                .map(this::sideOf)
                .distinct()
                .toList();
        if (claiming.size() == 1 && sides.size() > 2) {
            join(person, claiming.get(0).get(0));
        }
    }

    private void join(PlayerTally a, PlayerTally b) {
        List<PlayerTally> first = sideOf(a);
        List<PlayerTally> second = sideOf(b);
        List<List<PlayerTally>> joined = new ArrayList<>(sides);
        joined.removeAll(List.of(first, second));
        joined.add(players.stream()
                .filter(player -> first.contains(player) || second.contains(player))
                .toList());
        sides = joined;
    }

    private boolean isAlone(PlayerTally player) {
        return sideOf(player).size() == 1;
    }

    private List<PlayerTally> sideOf(PlayerTally player) {
        return sides.stream().filter(side -> side.contains(player)).findFirst().orElseThrow();
    }

    private static List<List<PlayerTally>> inOrder(List<List<PlayerTally>> sides) {
        return sides.stream()
                .sorted(Comparator.comparingInt(side -> side.get(0).player.slot()))
                .toList();
    }
}

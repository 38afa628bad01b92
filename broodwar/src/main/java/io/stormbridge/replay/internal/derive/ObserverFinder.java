package io.stormbridge.replay.internal.derive;

import io.stormbridge.replay.internal.derive.PlayerDiplomacy.Stage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Decides who only watched. Before Remastered the game had no seats for observers, so they took a player's slot and did
 * not play. {@link IdlePlayerFinder} finds such people, but some of them came to play: they left at once, were away from the
 * keyboard, or died before they could build. This class tells the two kinds apart by how each person fits the teams.
 */
final class ObserverFinder {
    /** So much production takes mining and attention, which an observer of a team game has no reason to give. */
    private static final int BURSTS_OF_AN_ATTEMPT = 3;

    private final TeamRule rule;
    private final List<PlayerTally> all;
    private final List<PlayerTally> idle;

    private ObserverFinder(List<PlayerTally> all, List<PlayerTally> idle, TeamRule rule) {
        this.rule = rule;
        this.all = all;
        this.idle = new ArrayList<>(idle);
    }

    /** Sets each person's observer flag. At least two are always left to play. */
    static void mark(List<PlayerTally> all, TeamRule rule, int gameFrames) {
        IdlePlayerFinder idleness = new IdlePlayerFinder(all, gameFrames);
        ObserverFinder observers = new ObserverFinder(all, idleness.find(rule), rule);
        if (observers.idle.isEmpty() || !observers.findTwoPlayers()) {
            return;
        }
        observers.tellWatchersFromTeamMates();
        if (rule == TeamRule.FORCES && idleness.isPlayedLikeMelee()) {
            observers.markHelpersOfTheMap();
        }
    }

    /**
     * A game takes two, and one of them may have attacked with workers or given up at once. Takes the likeliest players
     * off the idle list until there are two, and returns false if nothing singles them out.
     */
    private boolean findTwoPlayers() {
        List<PlayerTally> active = active();
        Comparator<PlayerTally> likelihood = Comparator.<PlayerTally>comparingInt(person -> person.activity.bursts())
                .thenComparing(person -> rule == TeamRule.FORCES
                        && !inStoredTeamOf(person, active).isEmpty())
                .thenComparingInt(person -> person.activity.orders());
        idle.sort(likelihood.reversed());
        int missing = 2 - active.size();
        if (missing <= 0) {
            return true;
        }
        if (idle.size() <= missing || likelihood.compare(idle.get(missing - 1), idle.get(missing)) == 0) {
            return false;
        }
        idle.subList(0, missing).clear();
        return true;
    }

    private void tellWatchersFromTeamMates() {
        List<PlayerTally> players = active();
        List<List<PlayerTally>> sides = SideFinder.of(players, rule);
        boolean storedSides = rule.isFixedInLobby()
                || (rule == TeamRule.FORCES && SideFinder.stored(players).size() > 1);
        int fullSize = (storedSides ? SideFinder.stored(players) : sides)
                .stream().mapToInt(List::size).max().orElse(0);
        boolean duel = players.size() == 2;
        List<List<PlayerTally>> filledPlaces = new ArrayList<>();
        for (PlayerTally person : idle) {
            List<PlayerTally> mates = storedSides ? inStoredTeamOf(person, players) : alliedSide(person, sides);
            int sideSize = mates.size() + Collections.frequency(filledPlaces, mates);
            boolean fillsAPlace = (rule.isFixedInLobby() || !mates.isEmpty()) && sideSize < fullSize;
            boolean leftAtOnce = !duel && person.hasLeft() && person.framesPresent() < PlayerActivity.FRAMES_PER_MINUTE;
            boolean triedToPlay = (!duel || rule.isFixedInLobby()) && person.activity.bursts() >= BURSTS_OF_AN_ATTEMPT;
            if (!isSeatedToWatch(person, mates, players) && (fillsAPlace || leftAtOnce || triedToPlay)) {
                person.idleTeamMate = true;
                filledPlaces.add(mates);
            } else {
                person.observer = true;
            }
        }
    }

    /** Nobody shows their base to an opponent's team-mate, and maps give their observers a force without players. */
    private boolean isSeatedToWatch(PlayerTally person, List<PlayerTally> mates, List<PlayerTally> players) {
        if (rule == TeamRule.FORCES
                && inStoredTeamOf(person, players).stream().noneMatch(mate -> mate.player.isHuman())) {
            return true;
        }
        // If a whole side of the lobby is idle, what is shown to one of them speaks for all.
        List<PlayerTally> seats =
                rule.isFixedInLobby() && mates.isEmpty() ? inStoredTeamOf(person, idle) : List.of(person);
        return players.stream()
                .filter(player -> !mates.contains(player))
                .anyMatch(opponent -> seats.stream().anyMatch(opponent.diplomacy::sharesVisionWith));
    }

    /**
     * Some maps keep a computer to run their triggers. It is no opponent if it sits in the observers' force, or if the
     * two players share a force and yet fight each other.
     */
    private void markHelpersOfTheMap() {
        List<PlayerTally> people = all.stream()
                .filter(person -> person.player.isHuman() && !person.observer)
                .toList();
        boolean duel = people.size() == 2
                && SideFinder.stored(people).size() == 1
                && PlayerDiplomacy.areDeclaredEnemies(people.get(0), people.get(1));
        for (PlayerTally slot : all) {
            boolean amongObservers = inStoredTeamOf(slot, people).isEmpty()
                    && !inStoredTeamOf(slot, idle).isEmpty();
            if (!slot.player.isHuman() && people.size() >= 2 && (duel || amongObservers)) {
                slot.observer = true;
            }
        }
    }

    private List<PlayerTally> active() {
        return all.stream().filter(person -> !idle.contains(person)).toList();
    }

    private static List<PlayerTally> inStoredTeamOf(PlayerTally person, List<PlayerTally> among) {
        return among.stream()
                .filter(other -> other.player.team() == person.player.team())
                .toList();
    }

    /** Returns the only side that has an alliance with the person, in either direction; otherwise nobody. */
    private static List<PlayerTally> alliedSide(PlayerTally person, List<List<PlayerTally>> sides) {
        List<List<PlayerTally>> allied = sides.stream()
                .filter(side -> side.stream()
                        .anyMatch(player -> player.diplomacy.isAlliedWith(person, Stage.EARLY)
                                || person.diplomacy.isAlliedWith(player, Stage.EARLY)))
                .toList();
        return allied.size() == 1 ? allied.get(0) : List.of();
    }
}

package io.stormbridge.replay.internal.derive;

import io.stormbridge.replay.GameType;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Guesses the winner from who left, since a replay does not record the result. The team with the most people still
 * playing has won. If all have left, the team of the last to leave has.
 */
final class WinnerGuess {
    private static final Comparator<PlayerTally> BY_LEAVING = Comparator.comparingInt(person -> person.leftAsNumber);

    /** These games are won by a score or a flag, and everyone leaves afterwards in no telling order. */
    private static final Set<GameType> WON_BY_A_GOAL =
            Set.of(GameType.GREED, GameType.SLAUGHTER, GameType.CAPTURE_THE_FLAG);

    private WinnerGuess() {}

    static OptionalInt team(Roster roster, int gameType, int gameFrames) {
        if (GameType.of(gameType).filter(WON_BY_A_GOAL::contains).isPresent()) {
            return OptionalInt.empty();
        }
        List<PlayerTally> people =
                roster.playing().stream().filter(slot -> slot.player.isHuman()).toList();
        Map<Integer, Integer> remaining = new HashMap<>();
        for (PlayerTally person : people) {
            remaining.merge(person.team, person.hasLeft() || person.idleTeamMate ? 0 : 1, Integer::sum);
        }
        // Computers never leave, so nothing shows that a team of them has lost.
        boolean computerTeam = roster.playing().stream().anyMatch(slot -> !remaining.containsKey(slot.team));
        if (computerTeam || remaining.size() < 2 || saverLostTheConnection(roster.all())) {
            return OptionalInt.empty();
        }
        return leader(remaining, people)
                .filter(team -> people.stream().anyMatch(person -> person.team != team && person.hasLeft()))
                .filter(team -> gameFrames < PlayerActivity.FRAMES_PER_MINUTE || !wasAway(team, roster.playing()))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    private static Optional<Integer> leader(Map<Integer, Integer> remaining, List<PlayerTally> people) {
        Map.Entry<Integer, Integer> largest = Collections.max(remaining.entrySet(), Map.Entry.comparingByValue());
        if (largest.getValue() == 0) {
            return Optional.of(Collections.max(people, BY_LEAVING).team);
        }
        boolean alone = Collections.frequency(remaining.values(), largest.getValue()) == 1;
        return alone ? Optional.of(largest.getKey()) : Optional.empty();
    }

    /** Someone who is away from the keyboard never leaves, but has not won by that. */
    private static boolean wasAway(int team, List<PlayerTally> playing) {
        List<PlayerTally> active = playing.stream()
                .filter(slot -> slot.player.isComputer() || !slot.activity.isNone())
                .toList();
        return !active.isEmpty() && active.stream().noneMatch(slot -> slot.team == team);
    }

    /**
     * When the saver's connection fails, their replay shows all the others dropping at once, friend and foe alike. The
     * game went on without the saver.
     */
    private static boolean saverLostTheConnection(List<PlayerTally> all) {
        int lastDrop = all.stream()
                .filter(person -> person.dropped)
                .mapToInt(PlayerTally::framesPresent)
                .max()
                .orElse(-1);
        List<PlayerTally> present = all.stream()
                .filter(person -> person.player.isHuman() && person.framesPresent() >= lastDrop)
                .toList();
        List<PlayerTally> dropped =
                present.stream().filter(person -> person.dropped).toList();
        return present.size() - dropped.size() <= 1
                && dropped.stream().map(person -> person.team).distinct().count() > 1
                && dropped.stream().anyMatch(person -> !person.observer);
    }
}

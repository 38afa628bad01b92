package io.stormbridge.repasm.internal.replay;

import io.stormbridge.repasm.PlayerInfo;
import io.stormbridge.repasm.internal.replay.RepAsmGameType.TeamRule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Works out the teams and the matchup (such as {@code PPvZT}) by RepASM's rules. A team is held as a set of indexes
 * into the list of players, so its members stay in the order of that list.
 */
final class RepAsmTeams {
    private final List<RepAsmPlayer> players;
    private final CommandTally tally;

    RepAsmTeams(List<RepAsmPlayer> players, CommandTally tally) {
        this.players = players;
        this.tally = tally;
    }

    /** Returns the teams, or none if no team has two members. */
    List<List<PlayerInfo>> by(TeamRule rule) {
        List<BitSet> teams = switch (rule) {
            case NONE -> List.of();
            case FORCES -> byForces();
            case ALLIANCES -> byAlliances();
        };
        if (teams.stream().allMatch(team -> team.cardinality() < 2)) {
            return List.of();
        }
        return teams.stream()
                .map(team -> team.stream().mapToObj(i -> players.get(i).info()).toList())
                .toList();
    }

    static String matchup(List<PlayerInfo> players, List<List<PlayerInfo>> teams) {
        List<List<PlayerInfo>> sides = !teams.isEmpty()
                ? teams
                : players.stream()
                        .filter(player -> player.computer() || !player.observer())
                        .map(List::of)
                        .toList();
        return sides.stream().map(RepAsmTeams::letters).collect(Collectors.joining("v"));
    }

    private static String letters(List<PlayerInfo> team) {
        return team.stream().map(player -> player.raceName().substring(0, 1)).collect(Collectors.joining());
    }

    private List<BitSet> byForces() {
        Map<Integer, BitSet> forces = new TreeMap<>();
        for (int i : indexes(player -> !player.info().observer())) {
            forces.computeIfAbsent(players.get(i).slot().force(), force -> new BitSet())
                    .set(i);
        }
        return List.copyOf(forces.values());
    }

    private List<BitSet> byAlliances() {
        List<BitSet> teams = new ArrayList<>();
        int[] humans = indexes(RepAsmPlayer::isPlayingHuman);
        for (int a : humans) {
            for (int b : humans) {
                if (a != b && areFriends(a, b) && teams.stream().noneMatch(team -> team.get(a) && team.get(b))) {
                    join(teams, a, b);
                }
            }
        }
        int[] computers = indexes(player -> player.info().computer());
        if (computers.length > 0) {
            teams.add(teamOf(computers));
        }
        for (int human : humans) {
            if (teams.stream().noneMatch(team -> team.get(human))) {
                teams.add(teamOf(human));
            }
        }
        return teams;
    }

    /** Adds b to each team of a's that consists of b's friends, so one player can end up in several teams. */
    private void join(List<BitSet> teams, int a, int b) {
        boolean joined = false;
        for (BitSet team : teams) {
            if (team.get(a) && team.stream().allMatch(member -> areFriends(member, b))) {
                team.set(b);
                joined = true;
            }
        }
        if (!joined) {
            teams.add(teamOf(a, b));
        }
    }

    private boolean areFriends(int a, int b) {
        HeaderSlot one = players.get(a).slot();
        HeaderSlot other = players.get(b).slot();
        return tally.declares(one.id(), other.number()) && tally.declares(other.id(), one.number());
    }

    private int[] indexes(Predicate<RepAsmPlayer> test) {
        return IntStream.range(0, players.size())
                .filter(i -> test.test(players.get(i)))
                .toArray();
    }

    private static BitSet teamOf(int... members) {
        return IntStream.of(members).collect(BitSet::new, BitSet::set, BitSet::or);
    }
}

package io.stormbridge.replay.internal.derive;

import java.util.List;

/** Numbers the teams from 1, and puts the observers on a team of their own after the last. */
final class TeamFinder {
    private TeamFinder() {}

    /** Gives everyone a team, once the observers are marked. Stored numbers stay where they divide the players rightly. */
    static void assign(Roster roster, TeamRule rule) {
        List<PlayerTally> players = roster.playing();
        List<List<PlayerTally>> sides =
                isCooperative(roster, rule) ? SideFinder.stored(players) : SideFinder.of(players, rule);
        if (sides.equals(SideFinder.stored(players)) && (rule.storesTeams() || sides.size() > 1)) {
            // Some lobbies count from 0, which as a winner would read as "unknown".
            int shift = players.stream().anyMatch(player -> player.player.team() == 0) ? 1 : 0;
            players.forEach(player -> player.team = player.player.team() + shift);
            roster.putObserversLast();
        } else {
            number(roster, sides);
        }
    }

    static void number(Roster roster, List<List<PlayerTally>> sides) {
        for (int side = 0; side < sides.size(); side++) {
            for (PlayerTally player : sides.get(side)) {
                player.team = side + 1;
            }
        }
        roster.putObserversLast();
    }

    /** People in one force of a map fight each other only if something shows it: production, or an audience. */
    private static boolean isCooperative(Roster roster, TeamRule rule) {
        return rule == TeamRule.FORCES
                && roster.all().stream().noneMatch(person -> person.observer || person.activity.bursts() > 0);
    }
}

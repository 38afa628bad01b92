package io.stormbridge.report;

import com.fasterxml.jackson.databind.JsonNode;
import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.GameType;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.Replay;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Who played with whom and who won, according to our report or to screp's. Both have the same JSON fields. */
record Outcome(List<Seat> seats, String matchup, int winnerTeam) {
    private static final int FIVE_MINUTES = 7143;
    private static final Set<GameType> SHARED_BASE =
            Set.of(GameType.TEAM_MELEE, GameType.TEAM_FREE_FOR_ALL, GameType.TEAM_CAPTURE_THE_FLAG);

    record Seat(int slot, int team, boolean observer) {}

    /** What the commands say of one slot, counted without the code under test. */
    private static final class Conduct {
        boolean human;
        int builds;
        int orders;
        int leftAt = Integer.MAX_VALUE;
        boolean dropped;
        boolean saved;
    }

    static Outcome of(JsonNode report) {
        List<Seat> seats = new ArrayList<>();
        for (JsonNode player : report.get("players")) {
            seats.add(new Seat(
                    player.get("slot").asInt(),
                    player.get("team").asInt(),
                    player.get("observer").asBoolean()));
        }
        return new Outcome(
                seats, report.get("matchup").asText(), report.get("winnerTeam").asInt());
    }

    List<Seat> players() {
        return seats.stream().filter(seat -> !seat.observer()).toList();
    }

    /** Lists the ways in which this cannot be what happened in the replay. */
    List<String> nonsense(Replay replay) throws IOException {
        Map<Integer, Conduct> conduct = conduct(replay);
        List<String> found = new ArrayList<>();
        checkTeams(replay, conduct, found);
        if (winnerTeam != 0) {
            checkWinner(conduct, found);
        }
        return found;
    }

    private void checkTeams(Replay replay, Map<Integer, Conduct> conduct, List<String> found) {
        GameType type = GameType.of(replay.header().gameType()).orElse(GameType.NONE);
        Set<Integer> teams = players().stream().map(Seat::team).collect(Collectors.toSet());
        List<Seat> builders = players().stream()
                .filter(seat -> conduct.get(seat.slot()).builds > 0)
                .toList();
        if (teams.size() == 1 && (type == GameType.USE_MAP_SETTINGS ? builders : players()).size() > 1) {
            found.add("there is only one team");
        }
        if (teams.contains(0)) {
            found.add("a team has the number that stands for no winner");
        }
        int mostOrders =
                conduct.values().stream().mapToInt(slot -> slot.orders).max().orElse(0);
        for (Seat seat : seats) {
            Conduct person = conduct.get(seat.slot());
            boolean stayed =
                    person.human && Math.min(person.leftAt, replay.header().frames()) > FIVE_MINUTES;
            boolean satStill = stayed && person.builds == 0 && person.orders < mostOrders / 20;
            if (!seat.observer() && satStill && builders.size() >= 2 && !SHARED_BASE.contains(type)) {
                found.add("slot " + seat.slot() + " sat still, and plays");
            }
            if (seat.observer() && (person.builds > 4 || teams.contains(seat.team()))) {
                found.add("slot " + seat.slot() + " watches, but has a base or a team that plays");
            }
        }
    }

    private void checkWinner(Map<Integer, Conduct> conduct, List<String> found) {
        List<Conduct> winners = new ArrayList<>();
        List<Conduct> losers = new ArrayList<>();
        players().forEach(seat -> (seat.team() == winnerTeam ? winners : losers).add(conduct.get(seat.slot())));
        if (winners.isEmpty() || losers.isEmpty()) {
            found.add("the game has a winning team, but no winner or no loser");
        } else if (lastToLeave(winners) < lastToLeave(losers)) {
            found.add("the winners were gone before the losers");
        } else if (losers.stream().noneMatch(loser -> loser.saved || loser.leftAt < Integer.MAX_VALUE)) {
            found.add("no loser left");
        }
        for (Conduct winner : winners) {
            if (winner.dropped && losers.stream().anyMatch(loser -> loser.dropped && loser.leftAt == winner.leftAt)) {
                found.add("winners and losers dropped at once");
            }
        }
    }

    private static int lastToLeave(List<Conduct> team) {
        return team.stream()
                .filter(member -> member.human)
                .mapToInt(member -> member.leftAt)
                .max()
                .orElse(0);
    }

    private static Map<Integer, Conduct> conduct(Replay replay) throws IOException {
        Map<Integer, Conduct> bySlot = new HashMap<>();
        Map<Integer, Conduct> byId = new HashMap<>();
        for (Player player : replay.players()) {
            Conduct person = new Conduct();
            person.human = player.isHuman();
            bySlot.put(player.slot(), person);
            byId.put(player.id(), person);
        }
        Conduct nobody = new Conduct();
        for (CommandCursor command = replay.commands().cursor(); command.next(); ) {
            Conduct person = byId.getOrDefault(command.playerId(), nobody);
            switch (command.type()) {
                case BUILD -> person.builds++;
                case RIGHT_CLICK, RIGHT_CLICK_1_21, TARGETED_ORDER, TARGETED_ORDER_1_21 -> person.orders++;
                case CHAT -> person.saved = true;
                case LEAVE_GAME -> {
                    person.leftAt = command.frame();
                    person.dropped = command.u8(0) == 6;
                }
                default -> {}
            }
        }
        return bySlot;
    }
}

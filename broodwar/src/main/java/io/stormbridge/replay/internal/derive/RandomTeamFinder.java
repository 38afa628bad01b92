package io.stormbridge.replay.internal.derive;

import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.CommandType;
import io.stormbridge.replay.Commands;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the teams on a map whose triggers draw two of them at random; {@link RandomTeamMaps} names such maps. The
 * triggers set the alliances, which a replay shows only when a player happens to send their list of allies.
 */
final class RandomTeamFinder {
    private static final int SLOTS = 12;

    /** The draw is over after 18 seconds. */
    private static final int DRAW_FRAME = 428;

    private static final int LAST_ALLIANCE_FRAME = 2738;

    private RandomTeamFinder() {}

    /** Marks those who are on neither team: the computer that runs the draw, and people who left before it. */
    static void markOutsiders(Roster roster) {
        List<PlayerTally> outsiders = roster.playing().stream()
                .filter(slot -> !slot.player.isHuman() || (slot.hasLeft() && slot.framesPresent() < DRAW_FRAME))
                .toList();
        if (roster.playing().size() - outsiders.size() >= 2) {
            outsiders.forEach(slot -> slot.observer = true);
        }
    }

    /** Numbers the two teams, and returns false if the players' lists of allies do not reveal them. */
    static boolean assign(Roster roster, Commands commands) {
        List<PlayerTally> players = roster.playing();
        int everyone = players.stream().mapToInt(PlayerTally::slotBit).sum();
        int[] lists = distinctLists(roster, commands, everyone);
        if (lists.length == 1 && 2 * Integer.bitCount(lists[0]) == players.size()) {
            lists = new int[] {lists[0], everyone & ~lists[0]};
        }
        if (SideFinder.stored(players).size() > 1
                || lists.length != 2
                || (lists[0] & lists[1]) != 0
                || (lists[0] | lists[1]) != everyone) {
            return false;
        }
        int first = (lists[0] & Integer.lowestOneBit(everyone)) != 0 ? lists[0] : lists[1];
        TeamFinder.number(roster, List.of(inSlots(players, first), inSlots(players, ~first)));
        return true;
    }

    /** Returns the players' last lists of allies, as bits. A list of one from before the draw does not count. */
    private static int[] distinctLists(Roster roster, Commands commands, int everyone) {
        int[] bySlot = new int[SLOTS];
        for (CommandCursor command = commands.cursor(); command.next() && command.frame() <= LAST_ALLIANCE_FRAME; ) {
            PlayerTally sender = roster.withId(command.playerId());
            if (command.type() == CommandType.ALLIANCE && sender != null && !sender.observer) {
                int list = PlayerDiplomacy.alliedSlots(command) & everyone;
                if (Integer.bitCount(list) != 1 || command.frame() >= DRAW_FRAME) {
                    bySlot[sender.player.slot()] = list;
                }
            }
        }
        return Arrays.stream(bySlot).filter(list -> list != 0).distinct().toArray();
    }

    private static List<PlayerTally> inSlots(List<PlayerTally> players, int slots) {
        return players.stream()
                .filter(player -> (slots & player.slotBit()) != 0)
                .toList();
    }
}

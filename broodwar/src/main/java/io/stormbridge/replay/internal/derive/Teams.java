package io.stormbridge.replay.internal.derive;

import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.CommandType;
import io.stormbridge.replay.Commands;
import io.stormbridge.replay.GameType;
import java.util.Arrays;
import java.util.List;

/** Finds observers and teams, which the header does not record for melee games and gets wrong for many others. */
final class Teams {
    /** Slot 11, the neutral player, is always listed as an ally. */
    private static final int ALLY_SLOTS = 11;

    private static final int SLOTS = 12;
    private static final int MELEE_OBSERVER_APM = 25;
    private static final int MELEE_OBSERVER_BUILDS = 5;
    private static final int MELEE_ALLIANCE_FRAMES = 2142;
    private static final int RANDOM_OBSERVER_APM = 40;
    private static final int RANDOM_OBSERVER_BUILDS = 2;
    private static final int RANDOM_DRAW_FRAME = 428;
    private static final int RANDOM_ALLIANCE_FRAMES = 2738;

    private final Roster roster;
    private final Commands commands;

    private Teams(Roster roster, Commands commands) {
        this.roster = roster;
        this.commands = commands;
    }

    /** Sets each player's team and observer flag, and sorts the roster by team. */
    static void assign(Roster roster, Commands commands, int gameType, boolean randomTeams) {
        Teams teams = new Teams(roster, commands);
        teams.separateOpponents(gameType);
        roster.sortByTeam();
        if (gameType == GameType.MELEE.id()) {
            teams.melee();
        } else if (gameType == GameType.USE_MAP_SETTINGS.id()) {
            if (randomTeams) {
                teams.drawnAtRandom();
            } else {
                teams.duelWithObservers();
            }
        }
        roster.sortByTeam();
    }

    private void separateOpponents(int gameType) {
        List<Contender> all = roster.all();
        boolean duel = (gameType == GameType.MELEE.id() || gameType == GameType.ONE_ON_ONE.id())
                && all.size() == 2
                && roster.playingTeams() == 1;
        if (duel || gameType == GameType.FREE_FOR_ALL.id()) {
            for (int i = 0; i < all.size(); i++) {
                all.get(i).team = i + 1;
            }
        }
    }

    private void melee() {
        roster.markObservers(
                c -> c.player.isHuman() && c.apm() < MELEE_OBSERVER_APM && c.builds < MELEE_OBSERVER_BUILDS);
        if (roster.playingTeams() != 1) {
            return;
        }
        List<Contender> playing = roster.playing();
        int[] allies = new int[SLOTS];
        playing.forEach(c -> allies[c.player.slot()] = c.slotBit());
        readAlliances(allies, MELEE_ALLIANCE_FRAMES, 0);
        if (!areMutual(playing, allies)) {
            return;
        }
        int placed = 0;
        int team = 1;
        for (Contender founder : playing) {
            if ((placed & founder.slotBit()) == 0) {
                int members = founder.slotBit() | allies[founder.player.slot()];
                putOn(team++, members);
                placed |= members;
            }
        }
        roster.putObserversOn(team);
    }

    private static boolean areMutual(List<Contender> playing, int[] allies) {
        for (Contender a : playing) {
            for (Contender b : playing) {
                if ((allies[a.player.slot()] & b.slotBit()) != 0 && (allies[b.player.slot()] & a.slotBit()) == 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The usual map for a watched duel has both players in force 1 and all observers in another. */
    private void duelWithObservers() {
        List<Contender> all = roster.all();
        if (all.size() < 2 || !all.stream().allMatch(c -> c.player.isHuman())) {
            return;
        }
        List<Contender> duel = all.subList(0, 2);
        List<Contender> others = all.subList(2, all.size());
        if (duel.stream().allMatch(c -> c.team == 1)
                && duel.stream().anyMatch(Teams::produces)
                && others.stream().noneMatch(c -> c.team == 1 || produces(c))) {
            duel.get(1).team = 2;
            others.forEach(c -> c.observer = true);
            roster.putObserversOn(3);
        }
    }

    private static boolean produces(Contender contender) {
        return contender.builds > 0 || contender.makesUnits;
    }

    private void drawnAtRandom() {
        roster.markObservers(c -> c.player.isComputer() || (c.player.isHuman() && idlesOrLeavesBeforeTheDraw(c)));
        if (roster.playingTeams() != 1) {
            return;
        }
        List<Contender> playing = roster.playing();
        int[] allies = new int[SLOTS];
        if (playing.size() == 2) {
            playing.forEach(c -> allies[c.player.slot()] = c.slotBit());
        }
        readAlliances(allies, RANDOM_ALLIANCE_FRAMES, RANDOM_DRAW_FRAME);
        int[] lists = Arrays.stream(allies).filter(list -> list != 0).distinct().toArray();
        int everyone = playingSlots();
        if (lists.length == 1 && 2 * Integer.bitCount(lists[0]) == playing.size()) {
            lists = new int[] {lists[0], everyone & ~lists[0]};
        }
        if (lists.length == 2 && (lists[0] & lists[1]) == 0 && (lists[0] | lists[1]) == everyone) {
            int first = (lists[0] & Integer.lowestOneBit(everyone)) != 0 ? lists[0] : lists[1];
            putOn(1, first);
            putOn(2, everyone & ~first);
            roster.putObserversOn(3);
        }
    }

    private static boolean idlesOrLeavesBeforeTheDraw(Contender c) {
        return (c.apm() < RANDOM_OBSERVER_APM && c.builds < RANDOM_OBSERVER_BUILDS) || c.lastFrame < RANDOM_DRAW_FRAME;
    }

    /** Stores by slot each player's last list of playing allies, as bits. A list of one counts from a frame on. */
    private void readAlliances(int[] allies, int lastFrame, int aloneFromFrame) {
        int playing = playingSlots();
        for (CommandCursor command = commands.cursor(); command.next() && command.frame() <= lastFrame; ) {
            Contender sender = roster.withId(command.playerId());
            if (command.type() == CommandType.ALLIANCE && sender != null && !sender.observer) {
                int list = alliedSlots(command.i32(0)) & playing;
                if (Integer.bitCount(list) != 1 || command.frame() >= aloneFromFrame) {
                    allies[sender.player.slot()] = list;
                }
            }
        }
    }

    private static int alliedSlots(int twoBitsPerSlot) {
        int slots = 0;
        for (int slot = 0; slot < ALLY_SLOTS; slot++) {
            if (((twoBitsPerSlot >>> (2 * slot)) & 3) != 0) {
                slots |= 1 << slot;
            }
        }
        return slots;
    }

    private int playingSlots() {
        return roster.playing().stream().mapToInt(Contender::slotBit).sum();
    }

    private void putOn(int team, int slots) {
        roster.playing().stream().filter(c -> (slots & c.slotBit()) != 0).forEach(c -> c.team = team);
    }
}

package io.stormbridge.repasm.internal.replay;

import io.stormbridge.repasm.PlayerInfo;
import io.stormbridge.repasm.WinnerInfo;
import java.util.List;
import java.util.Optional;

/** RepASM's guess at which of two humans won: the one who stayed, or else the one who was active at the end. */
final class RepAsmWinner {
    private static final int CERTAIN = 100;
    private static final int COMMANDS_LOOKED_AT = 40;
    private static final int COMMANDS_SCORED = 20;
    private static final int FIRST_OBSERVER_SEAT = 128;

    private final List<RepAsmPlayer> players;
    private final CommandTally tally;
    private final boolean observerSeats;

    /** @param observerSeats whether people can watch without having a slot, as they can from 1.18 on */
    RepAsmWinner(List<RepAsmPlayer> players, CommandTally tally, boolean observerSeats) {
        this.players = players;
        this.tally = tally;
        this.observerSeats = observerSeats;
    }

    Optional<WinnerInfo> guess() {
        List<RepAsmPlayer> humans =
                players.stream().filter(RepAsmPlayer::isPlayingHuman).toList();
        if (humans.size() != 2) {
            return Optional.empty();
        }
        WinnerInfo winner = between(humans.get(0), humans.get(1).info());
        return winner.name().isEmpty() ? Optional.empty() : Optional.of(winner);
    }

    /** Both have built something, so there is a last command. */
    private WinnerInfo between(RepAsmPlayer first, PlayerInfo b) {
        PlayerInfo a = first.info();
        if (b.didLeave()) {
            boolean aStayed = a.leaveStamp() == 0 || a.leaveStamp() > b.leaveStamp();
            return new WinnerInfo(aStayed ? a.name() : b.name(), CERTAIN);
        }
        if (a.leaveStamp() > 0) {
            return new WinnerInfo(b.name(), CERTAIN);
        }
        return new WinnerInfo(tally.recentId(0) == first.slot().id() ? a.name() : b.name(), scoreOfLastRun());
    }

    /** Scores the unbroken run of one player's commands that ends the replay. */
    private int scoreOfLastRun() {
        int score = 0;
        int scored = 0;
        int available = Math.min(COMMANDS_LOOKED_AT, tally.total());
        for (int position = 0; position < available && scored < COMMANDS_SCORED; position++) {
            int id = tally.recentId(position);
            if (isObserver(id)) {
                continue;
            }
            if (id != tally.recentId(0)) {
                break;
            }
            score += position <= 4 ? 7 : position <= 12 ? 5 : 3;
            scored++;
        }
        return score;
    }

    private boolean isObserver(int id) {
        return (observerSeats && id >= FIRST_OBSERVER_SEAT)
                || players.stream()
                        .anyMatch(p -> p.slot().id() == id && p.info().observer());
    }
}

package io.stormbridge.replay.internal.derive;

import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.PlayerAnalysis;
import io.stormbridge.replay.StartPosition;
import java.util.Optional;

/**
 * The working state of one player during the analysis: the counts of their commands, when they left, and the team that
 * the rules have given them so far. It ends as a {@link PlayerAnalysis}.
 */
final class PlayerTally {
    private static final int REASON_DROPPED = 6;

    final Player player;
    final PlayerActivity activity = new PlayerActivity();
    final PlayerDiplomacy diplomacy;
    int team;
    boolean observer;
    /** Whether the person belongs to a team although they hardly played. */
    boolean idleTeamMate;
    /** Counts from 1 in the order in which people left; 0 for someone who stayed. */
    int leftAsNumber;
    /** Whether the person left by losing the connection. */
    boolean dropped;

    private final EapmFilter effectiveness = new EapmFilter();
    private int commands;
    private int effectiveCommands;
    private int lastFrame;
    private int framesPresent;

    PlayerTally(Player player, int gameFrames) {
        this.player = player;
        diplomacy = new PlayerDiplomacy(gameFrames);
        framesPresent = gameFrames;
    }

    void count(CommandCursor command, long gameFrames) {
        commands++;
        if (effectiveness.accept(command)) {
            effectiveCommands++;
        }
        if (command.frame() <= gameFrames) {
            lastFrame = command.frame();
        }
        activity.count(command);
        diplomacy.follow(command);
    }

    /** Takes a Leave Game command. The game sometimes records a second one, which changes nothing. */
    void leave(CommandCursor command, int asNumber) {
        if (!hasLeft()) {
            leftAsNumber = asNumber;
            framesPresent = command.frame();
            dropped = command.u8(0) == REASON_DROPPED;
        }
    }

    boolean hasLeft() {
        return leftAsNumber > 0;
    }

    /** Returns the frame at which the person left, or else the length of the game. */
    int framesPresent() {
        return framesPresent;
    }

    int slotBit() {
        return 1 << player.slot();
    }

    private int perMinute(int count) {
        double minutes = (double) lastFrame * ReplayAnalyzer.MILLIS_PER_FRAME / ReplayAnalyzer.MILLIS_PER_MINUTE;
        return lastFrame == 0 ? 0 : (int) (count / minutes + 0.5);
    }

    PlayerAnalysis result(Optional<StartPosition> start) {
        return new PlayerAnalysis(
                player,
                team,
                observer,
                perMinute(commands),
                perMinute(effectiveCommands),
                commands,
                effectiveCommands,
                lastFrame,
                start);
    }
}

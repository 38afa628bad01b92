package io.stormbridge.replay.internal.derive;

import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.CommandType;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.PlayerAnalysis;
import io.stormbridge.replay.StartPosition;
import java.util.Optional;

/** A player while the analysis runs: a tally of their commands, and the team that the rules have given them so far. */
final class Contender {
    final Player player;
    int team;
    boolean observer;
    int lastFrame;
    int builds;
    boolean makesUnits;
    int leaves;
    /** Orders the players by their last Leave Game. */
    int leftAsNumber;

    private final Effectiveness effectiveness = new Effectiveness();
    private int commands;
    private int effectiveCommands;

    Contender(Player player) {
        this.player = player;
        this.team = player.team();
    }

    void count(CommandCursor command, long gameFrames) {
        commands++;
        if (effectiveness.accept(command)) {
            effectiveCommands++;
        }
        if (command.frame() <= gameFrames) {
            lastFrame = command.frame();
        }
        if (Effectiveness.builds(command)) {
            builds++;
        }
        makesUnits |= command.type() == CommandType.TRAIN || command.type() == CommandType.UNIT_MORPH;
    }

    void leave(int asNumber) {
        leaves++;
        leftAsNumber = asNumber;
    }

    int slotBit() {
        return 1 << player.slot();
    }

    int apm() {
        return perMinute(commands);
    }

    private int perMinute(int count) {
        double minutes = (double) lastFrame * Analyzer.MILLIS_PER_FRAME / Analyzer.MILLIS_PER_MINUTE;
        return lastFrame == 0 ? 0 : (int) (count / minutes + 0.5);
    }

    PlayerAnalysis result(Optional<StartPosition> start) {
        return new PlayerAnalysis(
                player,
                team,
                observer,
                apm(),
                perMinute(effectiveCommands),
                commands,
                effectiveCommands,
                lastFrame,
                start);
    }
}

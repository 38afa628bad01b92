package io.stormbridge.replay.internal.opening;

import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.opening.ActionProfile;
import java.util.ArrayList;
import java.util.List;

/**
 * Passes each command of a replay to the {@link ActionCounter} of the human who gave it. Walking the commands costs more
 * than counting them, so {@link OpeningFinder} can share its walk of the first minutes with a census.
 */
public final class ActionCensus {
    private static final int PLAYER_IDS = 256;

    private final List<ActionCounter> counters = new ArrayList<>();
    private final ActionCounter[] byId = new ActionCounter[PLAYER_IDS];

    /** Starts with no command counted. */
    public ActionCensus(Replay replay) {
        for (Player player : replay.players()) {
            if (player.isHuman()) {
                byId[player.id()] = new ActionCounter(player);
                counters.add(byId[player.id()]);
            }
        }
    }

    /** Counts the commands that the cursor has yet to reach, and returns the profile of each human in slot order. */
    public List<ActionProfile> finish(CommandCursor command) {
        while (command.next()) {
            add(command);
        }
        return counters.stream().map(ActionCounter::profile).toList();
    }

    void add(CommandCursor command) {
        ActionCounter counter = byId[command.playerId()];
        if (counter != null) {
            counter.add(command);
        }
    }
}

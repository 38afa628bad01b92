package io.stormbridge.replay.internal.derive;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.CommandType;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.Replay;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Walks a replay's commands once, and passes each command to a consumer for the human player who gave it. Such a
 * consumer is called a follower here.
 */
final class PerHumanDispatch {
    private PerHumanDispatch() {}

    /** Returns the followers in slot order, once each has seen its player's known commands. */
    static <T extends Consumer<CommandCursor>> List<T> follow(Replay replay, Function<Player, T> newFollower)
            throws BroodWarException {
        List<T> followers = new ArrayList<>();
        List<Consumer<CommandCursor>> byId = new ArrayList<>(Collections.nCopies(Roster.PLAYER_IDS, command -> {}));
        for (Player player : replay.players()) {
            if (player.isHuman()) {
                T follower = newFollower.apply(player);
                followers.add(follower);
                byId.set(player.id(), follower);
            }
        }
        for (CommandCursor command = replay.commands().cursor(); command.next(); ) {
            if (command.type() != CommandType.UNKNOWN) {
                byId.get(command.playerId()).accept(command);
            }
        }
        return followers;
    }
}

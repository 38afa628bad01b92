package io.stormbridge.replay.opening;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.Analysis;
import io.stormbridge.replay.BuildOrder;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.internal.opening.OpeningFinder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * How one player began a game. A replay holds orders and not their outcome, so all of this is an estimate, made with a
 * model of the early economy. {@link BuildOrder} lists the orders themselves, for the whole game.
 *
 * <pre>{@code
 * for (Opening opening : Opening.allOf(replay)) {
 *     System.out.println(opening.player().name() + ": " + opening.name().orElse("unknown"));
 * }
 * }</pre>
 *
 * @param player the player
 * @param name the common name, such as {@code 12 Hatch} or {@code Forge Expand}; empty when unsure
 * @param proxy whether the player put an early production building or cannon far from home
 * @param steps what was started in the first six minutes, in order of time. Orders that could not have been paid for,
 *     were given twice or were cancelled are left out. Empty for a game that does not start as a melee game does
 */
public record Opening(Player player, Optional<String> name, boolean proxy, List<Step> steps) {
    /**
     * One thing that was started.
     *
     * @param frame when it was ordered or, for a unit that waited in a queue, when its turn came
     * @param supply the supply in use just before, as in "9 Overlord". Units that have died are still counted
     * @param kind what sort of thing
     * @param id the number of the unit type, tech or upgrade
     * @param name its English name
     * @param count how many were made, such as 6 for three eggs of Zerglings
     * @param worker whether it is an SCV, a Probe or a Drone, which players leave out when they write a build
     */
    public record Step(int frame, int supply, BuildOrder.Kind kind, int id, String name, int count, boolean worker) {
        /** Returns the time since the start of the game, at the fastest speed. */
        public Duration time() {
            return Analysis.timeOf(frame);
        }
    }

    /** Copies the list. */
    public Opening {
        steps = List.copyOf(steps);
    }

    /**
     * Returns the opening of each human, in slot order.
     *
     * @throws BroodWarException if the replay's commands or map are damaged, unless it is partial
     */
    public static List<Opening> allOf(Replay replay) throws BroodWarException {
        return OpeningFinder.find(replay, replay.commands().cursor(), null);
    }
}

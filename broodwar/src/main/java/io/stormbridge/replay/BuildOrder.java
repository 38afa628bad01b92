package io.stormbridge.replay;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.internal.derive.BuildOrderCollector;
import java.time.Duration;
import java.util.List;

/**
 * What one player ordered to be built, trained, morphed and researched, without mere repeats. A replay holds commands
 * and not their outcome, so a step may have been cancelled, or have failed for lack of minerals; and one morph may turn
 * several larvae.
 *
 * @param player the player
 * @param steps in order of time; at most the first {@link #MAX_STEPS}
 */
public record BuildOrder(Player player, List<Step> steps) {
    /** Where a build order ends at the latest. */
    public static final int MAX_STEPS = 10_000;

    /** What a step makes. */
    public enum Kind {
        BUILDING,
        UNIT,
        TECH,
        UPGRADE
    }

    /**
     * One thing that was ordered.
     *
     * @param frame when it was ordered; {@link #time()} gives that as a duration
     * @param kind what sort of thing
     * @param id the number of the unit type, tech or upgrade
     * @param name its English name
     * @param times how often a unit was ordered in a row, within five seconds; 1 for the other kinds
     */
    public record Step(int frame, Kind kind, int id, String name, int times) {
        /** Returns the time since the start of the game, at the fastest speed. */
        public Duration time() {
            return Analysis.timeOf(frame);
        }
    }

    /** Copies the list. */
    public BuildOrder {
        steps = List.copyOf(steps);
    }

    /**
     * Returns the build order of one of the replay's players. A computer's has no steps, because a replay holds no
     * commands of computers. For several players, {@link #allOf} is faster.
     *
     * @throws BroodWarException if the replay's commands are damaged
     * @throws IllegalArgumentException if nobody in this game has the player's slot
     */
    public static BuildOrder of(Replay replay, Player player) throws BroodWarException {
        Player own = replay.players().stream()
                .filter(each -> each.slot() == player.slot())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("this game has no player in slot " + player.slot()));
        return allOf(replay).stream()
                .filter(order -> order.player().slot() == own.slot())
                .findFirst()
                .orElseGet(() -> new BuildOrder(own, List.of()));
    }

    /**
     * Returns the build order of each human, in slot order.
     *
     * @throws BroodWarException if the replay's commands are damaged
     */
    public static List<BuildOrder> allOf(Replay replay) throws BroodWarException {
        return BuildOrderCollector.of(replay);
    }
}

package io.stormbridge.replay;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.internal.derive.ApmCounter;
import java.time.Duration;
import java.util.List;

/**
 * How fast one player played in each period of a game. The lists have one value for each period, in order. The last
 * period runs to the end of the game, so it is between half and one and a half times as long as the others.
 *
 * @param player the player
 * @param apm commands per minute, counted as for {@link PlayerAnalysis#apm()}; 0 once the player has left
 * @param eapm the same for effective commands
 */
public record ApmSeries(Player player, List<Integer> apm, List<Integer> eapm) {
    /** Copies the lists. */
    public ApmSeries {
        apm = List.copyOf(apm);
        eapm = List.copyOf(eapm);
    }

    /**
     * Returns a series for each human, in slot order and all of one length. They end where the commands of a partial
     * replay do.
     *
     * @param period from a second to a day, at the fastest speed
     * @throws BroodWarException if the replay's commands are damaged
     */
    public static List<ApmSeries> allOf(Replay replay, Duration period) throws BroodWarException {
        if (period.compareTo(Duration.ofSeconds(1)) < 0 || period.compareTo(Duration.ofDays(1)) > 0) {
            throw new IllegalArgumentException("the period must be from a second to a day, not " + period);
        }
        return ApmCounter.of(replay, period.toMillis());
    }
}

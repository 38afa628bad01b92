package io.stormbridge.report.internal.detail;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.ApmSeries;
import io.stormbridge.replay.Replay;
import java.time.Duration;
import java.util.List;

/**
 * A player's {@link ApmSeries} as plain values, named as in its JSON.
 *
 * @param slot the player's slot
 * @param name the player's name
 * @param periodSeconds how long each value covers
 * @param apm commands per minute in each period
 * @param eapm effective commands per minute in each period
 */
public record ApmEntry(int slot, String name, int periodSeconds, List<Integer> apm, List<Integer> eapm) {
    private static final int PERIOD_SECONDS = 60;

    /**
     * Returns each human's rates minute by minute, in slot order.
     *
     * @throws BroodWarException if the commands are cut short, damaged or too large
     */
    public static List<ApmEntry> allOf(Replay replay) throws BroodWarException {
        return ApmSeries.allOf(replay, Duration.ofSeconds(PERIOD_SECONDS)).stream()
                .map(series -> new ApmEntry(
                        series.player().slot(),
                        series.player().name().toString(),
                        PERIOD_SECONDS,
                        series.apm(),
                        series.eapm()))
                .toList();
    }
}

package io.stormbridge.report.internal.detail;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.BuildOrder;
import io.stormbridge.replay.Replay;
import java.util.List;
import java.util.Locale;

/**
 * A player's {@link BuildOrder} as plain values, named as in its JSON.
 *
 * @param slot the player's slot
 * @param name the player's name
 * @param steps in order of time
 */
public record BuildOrderEntry(int slot, String name, List<StepEntry> steps) {
    /**
     * One thing that was ordered.
     *
     * @param frame when
     * @param kind {@code building}, {@code unit}, {@code tech} or {@code upgrade}
     * @param id the number of the unit type, tech or upgrade
     * @param name its English name
     * @param times how often a unit was ordered in a row, within five seconds; 1 for the other kinds
     */
    public record StepEntry(int frame, String kind, int id, String name, int times) {}

    /**
     * Returns each human's build order, in slot order.
     *
     * @throws BroodWarException if the commands are cut short, damaged or too large
     */
    public static List<BuildOrderEntry> allOf(Replay replay) throws BroodWarException {
        return BuildOrder.allOf(replay).stream()
                .map(order -> new BuildOrderEntry(
                        order.player().slot(),
                        order.player().name().toString(),
                        order.steps().stream().map(BuildOrderEntry::entry).toList()))
                .toList();
    }

    private static StepEntry entry(BuildOrder.Step step) {
        return new StepEntry(
                step.frame(), step.kind().name().toLowerCase(Locale.ROOT), step.id(), step.name(), step.times());
    }
}

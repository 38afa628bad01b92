package io.stormbridge.report.internal.detail;

import io.stormbridge.replay.opening.Opening;
import java.util.List;

/**
 * The steps of a player's {@link Opening} as plain values, named as in its JSON.
 *
 * @param slot the player's slot
 * @param name the player's name
 * @param steps in order of time, each with its supply count
 */
public record SupplyBuildEntry(int slot, String name, List<Opening.Step> steps) {
    /** Describes one player's steps. */
    public static SupplyBuildEntry of(Opening opening) {
        return new SupplyBuildEntry(
                opening.player().slot(), opening.player().name().toString(), opening.steps());
    }
}

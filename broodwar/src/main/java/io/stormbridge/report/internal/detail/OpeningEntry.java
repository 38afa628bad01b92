package io.stormbridge.report.internal.detail;

import io.stormbridge.replay.opening.Opening;
import org.jspecify.annotations.Nullable;

/**
 * The name of a player's {@link Opening} as plain values, named as in its JSON.
 *
 * @param slot the player's slot
 * @param name the player's name
 * @param opening such as {@code 12 Hatch}; null when unsure
 * @param proxy whether an early production building or cannon stood far from home
 */
public record OpeningEntry(int slot, String name, @Nullable String opening, boolean proxy) {
    /** Describes one player's opening. */
    public static OpeningEntry of(Opening opening) {
        return new OpeningEntry(
                opening.player().slot(),
                opening.player().name().toString(),
                opening.name().orElse(null),
                opening.proxy());
    }
}

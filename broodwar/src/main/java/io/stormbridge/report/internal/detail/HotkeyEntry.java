package io.stormbridge.report.internal.detail;

import io.stormbridge.replay.opening.ActionProfile;
import java.util.List;

/**
 * The hotkeys of a player's {@link ActionProfile} as plain values, named as in its JSON.
 *
 * @param slot the player's slot
 * @param name the player's name
 * @param groups the groups that the player used, by number
 */
public record HotkeyEntry(int slot, String name, List<ActionProfile.HotkeyGroup> groups) {
    /** Describes one player's hotkeys. */
    public static HotkeyEntry of(ActionProfile profile) {
        return new HotkeyEntry(profile.player().slot(), profile.player().name().toString(), profile.hotkeys());
    }
}

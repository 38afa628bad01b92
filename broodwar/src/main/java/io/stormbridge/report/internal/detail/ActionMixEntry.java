package io.stormbridge.report.internal.detail;

import io.stormbridge.replay.opening.ActionProfile;
import io.stormbridge.replay.opening.ActionProfile.Kind;

/** A player's slot and name, and their number of commands of each {@link Kind}, named as in the JSON. */
public record ActionMixEntry(
        int slot,
        String name,
        int selection,
        int hotkey,
        int movement,
        int attack,
        int ability,
        int building,
        int training,
        int research,
        int other) {
    /** Describes one player's mix of actions. */
    public static ActionMixEntry of(ActionProfile profile) {
        return new ActionMixEntry(
                profile.player().slot(),
                profile.player().name().toString(),
                profile.count(Kind.SELECTION),
                profile.count(Kind.HOTKEY),
                profile.count(Kind.MOVEMENT),
                profile.count(Kind.ATTACK),
                profile.count(Kind.ABILITY),
                profile.count(Kind.BUILDING),
                profile.count(Kind.TRAINING),
                profile.count(Kind.RESEARCH),
                profile.count(Kind.OTHER));
    }
}

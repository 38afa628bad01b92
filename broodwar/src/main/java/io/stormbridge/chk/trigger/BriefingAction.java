package io.stormbridge.chk.trigger;

import io.stormbridge.chk.UnitType;
import io.stormbridge.chk.internal.record.StoredCode;

/** A step of a {@link Briefing}. A {@code slot} is one of the four portraits, from 0. */
public sealed interface BriefingAction {
    /** Waits. */
    @StoredCode(1)
    record Wait(long millis) implements BriefingAction {}

    /** Plays a sound of that length. */
    @StoredCode(2)
    record PlaySound(String sound, long millis) implements BriefingAction {}

    /** Shows text for a time. */
    @StoredCode(3)
    record DisplayText(String text, long millis) implements BriefingAction {}

    /** Sets the objectives. */
    @StoredCode(4)
    record SetMissionObjectives(String text) implements BriefingAction {}

    /** Shows a unit. */
    @StoredCode(5)
    record ShowPortrait(int slot, UnitType unit) implements BriefingAction {}

    /** Clears a slot. */
    @StoredCode(6)
    record HidePortrait(int slot) implements BriefingAction {}

    /** Lets a portrait speak. */
    @StoredCode(7)
    record SpeakingPortrait(int slot, long millis) implements BriefingAction {}

    /** Lets a portrait speak, for the sound's length as changed by an amount of milliseconds. */
    @StoredCode(8)
    record Transmission(String text, int slot, String sound, long millis, Modifier modifier, long amount)
            implements BriefingAction {}

    /** Shows the button that skips the tutorial. */
    @StoredCode(9)
    record EnableSkipTutorial() implements BriefingAction {}

    /** An action that the game skips. */
    record Disabled(BriefingAction action) implements BriefingAction {}

    /** The 32 stored bytes, in hexadecimal, of an action whose type or arguments the game does not define. */
    record Raw(String hex) implements BriefingAction {}
}

package io.stormbridge.replay.opening;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.PlayerAnalysis;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.internal.opening.ActionCensus;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * What one player's commands were spent on, over the whole game. These are exact counts, and include repeated commands.
 *
 * @param player the player
 * @param hotkeys the groups from 0 to 9 that the player used, in that order
 * @param mix the number of commands of every kind. They add up to {@link PlayerAnalysis#commandCount()}
 */
public record ActionProfile(Player player, List<HotkeyGroup> hotkeys, Map<Kind, Integer> mix) {
    /** What a command is for. */
    public enum Kind {
        /** Selecting units without a hotkey. */
        SELECTION,
        /** Assigning, extending or selecting a numbered group. */
        HOTKEY,
        /** Every right click, whatever its target, and the orders to move, patrol, stop and hold. */
        MOVEMENT,
        /** The attack order, on a unit or on the ground. */
        ATTACK,
        /** Spells, Stim, sieging, burrowing, unloading, rally points and the other orders of units and buildings. */
        ABILITY,
        /** Placing, morphing, lifting, landing and cancelling buildings. */
        BUILDING,
        /** Training, morphing, merging and cancelling units. */
        TRAINING,
        /** Starting and cancelling techs and upgrades. */
        RESEARCH,
        /** Chat, pings, alliances, leaving and the rest. */
        OTHER
    }

    /**
     * How often one numbered group of units was used.
     *
     * @param group the number on its key
     * @param assigned how often it was set to the selected units
     * @param added how often the selected units were added to it
     * @param selected how often it was called up
     */
    public record HotkeyGroup(int group, int assigned, int added, int selected) {}

    /** Copies the collections. A kind that the map lacks gets the count 0. */
    public ActionProfile {
        hotkeys = List.copyOf(hotkeys);
        Map<Kind, Integer> everyKind = new EnumMap<>(Kind.class);
        for (Kind kind : Kind.values()) {
            everyKind.put(kind, mix.getOrDefault(kind, 0));
        }
        mix = Collections.unmodifiableMap(everyKind);
    }

    /** Returns the number of commands of one kind. */
    public int count(Kind kind) {
        return mix.getOrDefault(kind, 0);
    }

    /**
     * Returns the profile of each human, in slot order.
     *
     * @throws BroodWarException if the replay's commands are damaged
     */
    public static List<ActionProfile> allOf(Replay replay) throws BroodWarException {
        return new ActionCensus(replay).finish(replay.commands().cursor());
    }
}

package io.stormbridge.chk;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A setting that has one value for all players, which individual players can override.
 *
 * @param <T> the kind of value
 * @param all the value for every player without an exception
 * @param exceptions values by player, counted from 0
 */
public record PerPlayer<T>(T all, Map<Integer, T> exceptions) {
    /** Copies the map. */
    public PerPlayer {
        exceptions = Collections.unmodifiableMap(new TreeMap<>(exceptions));
    }

    /** Returns the value for a player, counted from 0. */
    public T get(int player) {
        return exceptions.getOrDefault(player, all);
    }
}

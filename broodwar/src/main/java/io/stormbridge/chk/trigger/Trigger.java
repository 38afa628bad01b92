package io.stormbridge.chk.trigger;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A rule of a map. For each player who owns the trigger, the game runs its actions when all its conditions hold.
 *
 * <pre>{@code
 * Trigger.of(PlayerGroup.ALL_PLAYERS).when(new Condition.Always()).then(new Action.DisplayText("Hello"));
 * }</pre>
 *
 * @param owners who runs it, in the order of their ids
 * @param conditions at most 16
 * @param actions at most 64
 * @param flags {@link #PRESERVED} and {@link #DISABLED}; the game keeps its own state in the other bits
 */
public record Trigger(List<PlayerGroup> owners, List<Condition> conditions, List<Action> actions, int flags) {
    /** The flag of a trigger that runs again and again; {@link #preserved()} sets it. */
    public static final int PRESERVED = 4;

    /** The flag of a trigger that never runs. */
    public static final int DISABLED = 8;

    /** Copies the lists. */
    public Trigger {
        owners = inOrder(owners);
        conditions = List.copyOf(conditions);
        actions = List.copyOf(actions);
    }

    /** Returns a trigger with no conditions or actions yet. */
    public static Trigger of(PlayerGroup... owners) {
        return new Trigger(List.of(owners), List.of(), List.of(), 0);
    }

    /** Returns a copy with more conditions. */
    public Trigger when(Condition... more) {
        return new Trigger(
                owners, Stream.concat(conditions.stream(), Stream.of(more)).toList(), actions, flags);
    }

    /** Returns a copy with more actions. */
    public Trigger then(Action... more) {
        return new Trigger(
                owners,
                conditions,
                Stream.concat(actions.stream(), Stream.of(more)).toList(),
                flags);
    }

    /** Returns a copy that runs each time its conditions hold. Without this, a trigger runs once for each owner. */
    public Trigger preserved() {
        return new Trigger(owners, conditions, actions, flags | PRESERVED);
    }

    static List<PlayerGroup> inOrder(List<PlayerGroup> owners) {
        return owners.stream()
                .distinct()
                .sorted(Comparator.comparingInt(PlayerGroup::id))
                .toList();
    }
}

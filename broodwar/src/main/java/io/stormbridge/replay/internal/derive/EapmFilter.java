package io.stormbridge.replay.internal.derive;

import static io.stormbridge.replay.internal.decode.CommandLayout.ORDER_LAND;

import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.CommandType;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Decides which of one player's commands count towards effective actions per minute (EAPM). It is given the commands in
 * order, and compares each with those just before it. A command is ineffective if it overfills a production queue,
 * cancels an order that was just given, replaces a selection that was just made, or needlessly repeats the previous
 * command.
 */
final class EapmFilter {
    private static final int QUEUE_FRAMES = 25;
    private static final int CANCEL_FRAMES = 20;
    private static final int REPEAT_FRAMES = 10;
    private static final int RESELECT_FRAMES = 8;
    private static final int QUEUE_LENGTH = 5;

    private static final int HOTKEY_SELECT = 1;
    private static final int ORDER_IN_TARGETED_ORDER = 8;
    private static final int ORDER_IN_TARGETED_ORDER_1_21 = 10;
    /** A probe is free again at once, so it may well place one building after another. */
    private static final int ORDER_PLACE_PROTOSS_BUILDING = 31;
    /** Stop, move, attack, hold and rally orders. */
    private static final BitSet ORDERS_NOT_WORTH_REPEATING = IntStream.of(
                    1, 6, 7, 8, 9, 10, 11, 14, 39, 40, 52, 53, 57, 59, 62, 107, 108, 178)
            .collect(BitSet::new, BitSet::set, BitSet::or);

    /** The fields of a command that the rules look at. Three instances are reused, to avoid allocation. */
    private static final class Step {
        CommandType type = CommandType.UNKNOWN;
        int frame;
        /** The order of a build or a targeted order, or the action of a hotkey. */
        int action;

        int group;

        void set(CommandCursor command) {
            type = command.type();
            frame = command.frame();
            group = type == CommandType.HOTKEY ? command.u8(1) : 0;
            action = switch (type) {
                case BUILD, HOTKEY -> command.u8(0);
                case TARGETED_ORDER -> command.u8(ORDER_IN_TARGETED_ORDER);
                case TARGETED_ORDER_1_21 -> command.u8(ORDER_IN_TARGETED_ORDER_1_21);
                default -> 0;
            };
        }

        boolean lands() {
            return type == CommandType.BUILD && action == ORDER_LAND;
        }

        boolean selectsByHotkey() {
            return type == CommandType.HOTKEY && action == HOTKEY_SELECT;
        }

        boolean replacesSelection() {
            return type == CommandType.SELECT || type == CommandType.SELECT_1_21 || selectsByHotkey();
        }

        boolean selects() {
            return switch (type) {
                case SELECT_ADD, SELECT_REMOVE, SELECT_ADD_1_21, SELECT_REMOVE_1_21 -> true;
                default -> replacesSelection();
            };
        }
    }

    /** The frames of the last few commands of one type since the selection changed. */
    private static final class Queue {
        final int[] frames = new int[QUEUE_LENGTH];
        int count;

        boolean overflowsAt(int frame) {
            int oldest = count % QUEUE_LENGTH;
            boolean full = count >= QUEUE_LENGTH && frame - frames[oldest] <= QUEUE_FRAMES;
            frames[oldest] = frame;
            count++;
            return full;
        }
    }

    private final Queue trains = new Queue();
    private final Queue cancels = new Queue();
    private final Queue fighters = new Queue();
    private Step current = new Step();
    private Step previous = new Step();
    private Step earlier = new Step();

    /** Returns whether the command lands a building, which has the same id as putting one up. */
    static boolean lands(CommandCursor command) {
        return command.type() == CommandType.BUILD && command.u8(0) == ORDER_LAND;
    }

    /** Takes the player's next command, and returns whether it is effective. */
    boolean accept(CommandCursor command) {
        Step reused = earlier;
        earlier = previous;
        previous = current;
        current = reused;
        current.set(command);
        int gap = current.frame - previous.frame;
        return !(overflowsQueue()
                || (gap <= CANCEL_FRAMES && cancelsPrevious())
                || (gap <= RESELECT_FRAMES && reselects())
                || repeats(gap));
    }

    private boolean overflowsQueue() {
        if (current.selects()) {
            trains.count = 0;
            cancels.count = 0;
            fighters.count = 0;
        }
        return switch (current.type) {
            case TRAIN -> trains.overflowsAt(current.frame);
            case CANCEL_TRAIN -> cancels.overflowsAt(current.frame);
            case TRAIN_FIGHTER -> fighters.overflowsAt(current.frame);
            default -> false;
        };
    }

    private boolean cancelsPrevious() {
        return switch (previous.type) {
            case TRAIN, TRAIN_FIGHTER -> current.type == CommandType.CANCEL_TRAIN;
            case UNIT_MORPH, BUILDING_MORPH -> current.type == CommandType.CANCEL_MORPH;
            case UPGRADE -> current.type == CommandType.CANCEL_UPGRADE;
            case TECH -> current.type == CommandType.CANCEL_TECH;
            default -> false;
        };
    }

    private boolean reselects() {
        if (!previous.selects() || !current.replacesSelection()) {
            return false;
        }
        // A double tap centres the screen on the group, so only a third tap is wasted.
        boolean doubleTap = current.selectsByHotkey() && tapsSameGroup(previous);
        return !doubleTap || (tapsSameGroup(earlier) && previous.frame - earlier.frame <= RESELECT_FRAMES);
    }

    private boolean tapsSameGroup(Step step) {
        return step.selectsByHotkey() && step.group == current.group;
    }

    private boolean repeats(int gap) {
        if (current.type != previous.type || current.lands() != previous.lands()) {
            return false;
        }
        boolean soon = gap <= REPEAT_FRAMES;
        boolean sameAction = current.action == previous.action;
        return switch (current.type) {
            case STOP, HOLD_POSITION -> soon;
            case TARGETED_ORDER, TARGETED_ORDER_1_21 ->
                soon && sameAction && ORDERS_NOT_WORTH_REPEATING.get(current.action);
            case BUILD -> current.lands() ? soon : current.action != ORDER_PLACE_PROTOSS_BUILDING;
            case HOTKEY -> sameAction && current.group == previous.group && !current.selectsByHotkey();
            case CANCEL_BUILD,
                    CANCEL_MORPH,
                    UNIT_MORPH,
                    MERGE_ARCHON,
                    CANCEL_NUKE,
                    LIFT_OFF,
                    CANCEL_TECH,
                    UPGRADE,
                    CANCEL_UPGRADE,
                    CANCEL_ADDON,
                    BUILDING_MORPH,
                    MERGE_DARK_ARCHON -> true;
            default -> false;
        };
    }
}

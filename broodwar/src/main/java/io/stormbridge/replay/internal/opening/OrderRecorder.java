package io.stormbridge.replay.internal.opening;

import io.stormbridge.replay.BuildOrder.Kind;
import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.CommandType;
import io.stormbridge.replay.internal.decode.CommandLayout;
import io.stormbridge.replay.internal.opening.ProductionOrder.Cancel;
import io.stormbridge.replay.internal.opening.ProductionOrder.Cancel.Target;
import io.stormbridge.replay.internal.opening.ProductionOrder.Start;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects one player's production orders. A command does not say which units it is for, so the recorder follows the
 * player's selection and hotkey groups.
 */
final class OrderRecorder {
    /** Several times what the fastest people give in an opening. It bounds the work for a forged file. */
    private static final int MOST_ORDERS = 4000;

    private static final int MOST_SELECTED = 12;
    private static final int GROUPS = 10;
    private static final int[] NONE = {};

    private static final int PRESS_AGAIN_FRAMES = GameClock.frameAt(0, 2);

    private final List<ProductionOrder> orders = new ArrayList<>();
    private final int[][] groups = new int[GROUPS][];
    private int[] selection = NONE;
    private @Nullable Start latest;

    OrderRecorder() {
        Arrays.fill(groups, NONE);
    }

    List<ProductionOrder> orders() {
        return orders;
    }

    /** Most commands are of the types that are tested here. Keeping this method small lets the compiler inline it. */
    void follow(CommandCursor command) {
        CommandType type = command.type();
        if (type == CommandType.HOTKEY) {
            hotkey(command.u8(0), command.u8(1));
        } else if (type == CommandType.SELECT_1_21 || type == CommandType.SELECT) {
            selection = tags(command);
        } else if (type != CommandType.RIGHT_CLICK_1_21 && type != CommandType.RIGHT_CLICK) {
            followRarer(command);
        }
    }

    private void followRarer(CommandCursor command) {
        switch (command.type()) {
            case SELECT_ADD, SELECT_ADD_1_21 -> selection = union(selection, tags(command));
            case SELECT_REMOVE, SELECT_REMOVE_1_21 -> selection = without(selection, tags(command));
            case BUILD -> place(command);
            case TRAIN, UNIT_MORPH, BUILDING_MORPH -> start(command, Product.unit(command.u16(0)));
            case TECH -> start(command, Product.tech(command.u8(0)));
            case UPGRADE -> start(command, Product.upgrade(command.u8(0)));
            case CANCEL_BUILD, CANCEL_ADDON -> add(new Cancel(command.frame(), selection, Target.BUILDING, 0));
            case CANCEL_TECH, CANCEL_UPGRADE -> add(new Cancel(command.frame(), selection, Target.RESEARCH, 0));
            case CANCEL_MORPH -> add(new Cancel(command.frame(), selection, Target.EGG, 0));
            case CANCEL_TRAIN -> add(new Cancel(command.frame(), selection, Target.QUEUED_UNIT, command.u16(0)));
            default -> {}
        }
    }

    /** The actions are stored as 0 to assign, 1 to select and 2 to add. */
    private void hotkey(int action, int group) {
        if (group >= GROUPS) {
            return;
        }
        switch (action) {
            case 0 -> groups[group] = selection;
            case 1 -> selection = groups[group].length > 0 ? groups[group] : selection;
            case 2 -> groups[group] = union(groups[group], selection);
            default -> {}
        }
    }

    private void place(CommandCursor command) {
        Product building = Product.unit(command.u16(5));
        if (building != null && building.kind() == Kind.BUILDING && command.u8(0) != CommandLayout.ORDER_LAND) {
            add(new Start(command.frame(), selection, building, command.u16(1), command.u16(3)));
        }
    }

    private void start(CommandCursor command, @Nullable Product product) {
        if (product == null) {
            return;
        }
        Start order = new Start(command.frame(), selection, product, Start.NOWHERE, Start.NOWHERE);
        if (latest != null && latest.actor() == order.actor() && order.frame() - latest.frame() <= PRESS_AGAIN_FRAMES) {
            latest.pressedAgain = true;
        }
        latest = order;
        add(order);
    }

    private void add(ProductionOrder order) {
        if (orders.size() < MOST_ORDERS) {
            orders.add(order);
        }
    }

    /** The payload is a count and that many tags, of two bytes each or, from version 1.21, of four. */
    private static int[] tags(CommandCursor command) {
        int stored = command.u8(0);
        boolean wide = command.payloadLength() > 1 + stored * Short.BYTES;
        int[] tags = new int[Math.min(stored, MOST_SELECTED)];
        for (int i = 0; i < tags.length; i++) {
            tags[i] = wide ? command.i32(1 + i * Integer.BYTES) : command.u16(1 + i * Short.BYTES);
        }
        return tags;
    }

    private static int[] union(int[] first, int[] second) {
        int[] added = without(second, first);
        int[] all = Arrays.copyOf(first, Math.min(first.length + added.length, MOST_SELECTED));
        System.arraycopy(added, 0, all, first.length, all.length - first.length);
        return all;
    }

    private static int[] without(int[] tags, int[] removed) {
        int[] kept = new int[tags.length];
        int count = 0;
        for (int tag : tags) {
            boolean found = false;
            for (int other : removed) {
                found |= tag == other;
            }
            if (!found) {
                kept[count++] = tag;
            }
        }
        return Arrays.copyOf(kept, count);
    }
}

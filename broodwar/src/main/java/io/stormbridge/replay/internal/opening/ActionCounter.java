package io.stormbridge.replay.internal.opening;

import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.CommandType;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.opening.ActionProfile;
import io.stormbridge.replay.opening.ActionProfile.HotkeyGroup;
import io.stormbridge.replay.opening.ActionProfile.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Counts one player's commands by kind, and the uses of each hotkey group. */
final class ActionCounter {
    private static final int BYTE_VALUES = 256;
    private static final int GROUPS = 10;

    // What a hotkey command does, as its first byte stores it.
    private static final int ASSIGN = 0;
    private static final int SELECT = 1;
    private static final int ADD = 2;
    private static final int HOTKEY_ACTIONS = 3;

    // The orders that a targeted command can give, as orders.tsv numbers them.
    private static final int MOVE = 6;
    private static final int FIRST_ATTACK = 8;
    private static final int LAST_ATTACK = 12;
    private static final int ATTACK_MOVE = 14;
    private static final int CARRIER_ATTACK = 53;
    private static final int REAVER_ATTACK = 59;
    private static final int PATROL = 152;

    /** The counters of a command: a row for each value of its last byte, and a column for each of the byte before. */
    private record Grid(int start, int lastRow, int lastColumn) {
        int indexOf(int row, int column) {
            return start + Math.min(row, lastRow) * (lastColumn + 1) + Math.min(column, lastColumn);
        }

        int end() {
            return indexOf(lastRow, lastColumn) + 1;
        }
    }

    /** A hotkey command ends with its action and its group. The last row and column take the invalid values. */
    private static final Grid HOTKEYS = new Grid(BYTE_VALUES, GROUPS, HOTKEY_ACTIONS);
    /** Both forms of a targeted command end with the order and a flag, which is ignored. */
    private static final Grid ORDERS = new Grid(HOTKEYS.end(), 0, BYTE_VALUES - 1);
    /** The grid of each command id. All other commands have a single counter, whose index is their id. */
    private static final Grid[] GRIDS = new Grid[BYTE_VALUES];

    static {
        Arrays.setAll(GRIDS, id -> new Grid(id, 0, 0));
        GRIDS[CommandType.HOTKEY.id()] = HOTKEYS;
        GRIDS[CommandType.TARGETED_ORDER.id()] = ORDERS;
        GRIDS[CommandType.TARGETED_ORDER_1_21.id()] = ORDERS;
    }

    private final Player player;
    private final int[] counts = new int[ORDERS.end()];

    ActionCounter(Player player) {
        this.player = player;
    }

    /**
     * This runs for every command of the game. The types follow each other at random, so a look-up in a table is much
     * faster than a test of the type, which the processor would often predict wrongly.
     */
    void add(CommandCursor command) {
        if (command.type() != CommandType.UNKNOWN) {
            int length = command.payloadLength();
            int lastTwo = length >= Short.BYTES ? command.u16(length - Short.BYTES) : 0;
            counts[GRIDS[command.id()].indexOf(lastTwo >> Byte.SIZE, lastTwo & 0xFF)]++;
        }
    }

    ActionProfile profile() {
        Map<Kind, Integer> mix = new EnumMap<>(Kind.class);
        for (int index = 0; index < counts.length; index++) {
            if (counts[index] > 0) {
                mix.merge(kindAt(index), counts[index], Integer::sum);
            }
        }
        List<HotkeyGroup> groups = new ArrayList<>();
        for (int group = 0; group < GROUPS; group++) {
            int assigned = counts[HOTKEYS.indexOf(group, ASSIGN)];
            int added = counts[HOTKEYS.indexOf(group, ADD)];
            int selected = counts[HOTKEYS.indexOf(group, SELECT)];
            if (assigned + added + selected > 0) {
                groups.add(new HotkeyGroup(group, assigned, added, selected));
            }
        }
        return new ActionProfile(player, groups, mix);
    }

    private static Kind kindAt(int index) {
        if (index >= ORDERS.start()) {
            return kindOfOrder(index - ORDERS.start());
        }
        return index >= HOTKEYS.start() ? Kind.HOTKEY : kindOf(CommandType.of(index));
    }

    private static Kind kindOfOrder(int order) {
        if (order == MOVE || order == PATROL) {
            return Kind.MOVEMENT;
        }
        boolean attack = (order >= FIRST_ATTACK && order <= LAST_ATTACK)
                || order == ATTACK_MOVE
                || order == CARRIER_ATTACK
                || order == REAVER_ATTACK;
        return attack ? Kind.ATTACK : Kind.ABILITY;
    }

    private static Kind kindOf(CommandType type) {
        return switch (type) {
            case SELECT, SELECT_ADD, SELECT_REMOVE, SELECT_1_21, SELECT_ADD_1_21, SELECT_REMOVE_1_21 -> Kind.SELECTION;
            case RIGHT_CLICK, RIGHT_CLICK_1_21, STOP, CARRIER_STOP, REAVER_STOP, HOLD_POSITION, RETURN_CARGO ->
                Kind.MOVEMENT;
            case STIM, SIEGE, UNSIEGE, BURROW, UNBURROW, CLOAK, DECLOAK, UNLOAD, UNLOAD_1_21, UNLOAD_ALL ->
                Kind.ABILITY;
            case BUILD, BUILDING_MORPH, LIFT_OFF, CANCEL_BUILD, CANCEL_ADDON -> Kind.BUILDING;
            case TRAIN,
                    TRAIN_FIGHTER,
                    UNIT_MORPH,
                    MERGE_ARCHON,
                    MERGE_DARK_ARCHON,
                    CANCEL_TRAIN,
                    CANCEL_MORPH,
                    CANCEL_NUKE -> Kind.TRAINING;
            case TECH, UPGRADE, CANCEL_TECH, CANCEL_UPGRADE -> Kind.RESEARCH;
            default -> Kind.OTHER;
        };
    }
}

package io.stormbridge.replay.internal.opening;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.CommandType;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.opening.ActionProfile;
import io.stormbridge.replay.opening.ActionProfile.HotkeyGroup;
import io.stormbridge.replay.opening.ActionProfile.Kind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Counts one player's commands by kind, and the uses of each hotkey group. */
public final class ActionCounter {
    private static final int PLAYER_IDS = 256;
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

    private final Player player;
    private final int[] byType = new int[BYTE_VALUES];
    private final int[] byOrder = new int[BYTE_VALUES];
    private final int[] hotkeys = new int[GROUPS * HOTKEY_ACTIONS];

    private ActionCounter(Player player) {
        this.player = player;
    }

    /** Returns the profile of each human, in slot order. */
    public static List<ActionProfile> count(Replay replay) throws BroodWarException {
        List<ActionCounter> counters = new ArrayList<>();
        ActionCounter[] byId = new ActionCounter[PLAYER_IDS];
        for (Player player : replay.players()) {
            if (player.isHuman()) {
                byId[player.id()] = new ActionCounter(player);
                counters.add(byId[player.id()]);
            }
        }
        for (CommandCursor command = replay.commands().cursor(); command.next(); ) {
            ActionCounter counter = byId[command.playerId()];
            if (counter != null) {
                counter.add(command);
            }
        }
        return counters.stream().map(ActionCounter::profile).toList();
    }

    /** This runs for every command of the game, so it only counts. The counts are sorted into kinds afterwards. */
    private void add(CommandCursor command) {
        CommandType type = command.type();
        if (type == CommandType.HOTKEY) {
            int action = command.u8(0);
            int group = command.u8(1);
            if (action < HOTKEY_ACTIONS && group < GROUPS) {
                hotkeys[group * HOTKEY_ACTIONS + action]++;
            }
        } else if (isTargeted(type)) {
            // In both forms of the command, the order is the last byte but one.
            byOrder[command.u8(command.payloadLength() - 2)]++;
            return;
        }
        if (type != CommandType.UNKNOWN) {
            byType[command.id()]++;
        }
    }

    private ActionProfile profile() {
        Map<Kind, Integer> mix = new EnumMap<>(Kind.class);
        for (int id = 0; id < byType.length; id++) {
            if (byType[id] > 0) {
                mix.merge(kindOf(CommandType.of(id)), byType[id], Integer::sum);
            }
        }
        for (int order = 0; order < byOrder.length; order++) {
            if (byOrder[order] > 0) {
                mix.merge(kindOfOrder(order), byOrder[order], Integer::sum);
            }
        }
        List<HotkeyGroup> groups = new ArrayList<>();
        for (int group = 0; group < GROUPS; group++) {
            int at = group * HOTKEY_ACTIONS;
            if (hotkeys[at + ASSIGN] + hotkeys[at + ADD] + hotkeys[at + SELECT] > 0) {
                groups.add(new HotkeyGroup(group, hotkeys[at + ASSIGN], hotkeys[at + ADD], hotkeys[at + SELECT]));
            }
        }
        return new ActionProfile(player, groups, mix);
    }

    private static boolean isTargeted(CommandType type) {
        return type == CommandType.TARGETED_ORDER || type == CommandType.TARGETED_ORDER_1_21;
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
            case HOTKEY -> Kind.HOTKEY;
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

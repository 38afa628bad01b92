package io.stormbridge.repasm.internal.replay;

import io.stormbridge.repasm.ActionInfo;
import io.stormbridge.repasm.ActionsInfo;
import io.stormbridge.repasm.RepAsm;
import io.stormbridge.repasm.internal.RepAsmFailure;
import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.CommandType;
import io.stormbridge.replay.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** One player's commands, filtered and divided into periods by RepASM's rules. */
public final class RepAsmActions {
    private static final int NO_SUCH_PLAYER = -2;

    private final RepAsmReplay replay;
    private final int playerId;

    private RepAsmActions(RepAsmReplay replay, int playerId) {
        this.replay = replay;
        this.playerId = playerId;
    }

    /** Takes the first player whose name, in the caller's spelling of text, equals this one but for ASCII case. */
    public static RepAsmActions of(RepAsmReplay replay, String name, Function<Text, String> spelling)
            throws RepAsmFailure {
        for (HeaderSlot slot : replay.slots()) {
            if (equalButForAsciiCase(spelling.apply(slot.name()), name)) {
                return new RepAsmActions(replay, slot.id());
            }
        }
        throw RepAsmFailure.of(NO_SUCH_PLAYER, "Unable to find player " + name, null);
    }

    public ActionsInfo select(int actionType, int frequency) throws RepAsmFailure {
        if (actionType != RepAsm.APM) {
            return actions(actionType, frequency);
        }
        if (frequency <= 0) {
            throw RepAsmFailure.of("The frequency of an APM series must be 1 second or more", null);
        }
        return new ActionsInfo(List.of(), List.of(), apm(frequency));
    }

    private ActionsInfo actions(int actionType, int frequency) {
        List<ActionInfo> actions = new ArrayList<>();
        List<List<ActionInfo>> groups = new ArrayList<>();
        long period = RepAsmClock.frames(frequency);
        long start = 0;
        boolean newGroup = true;
        for (RepAsmCursor cursor = replay.cursor(); nextOwn(cursor); ) {
            CommandCursor command = cursor.command();
            if (period > 0 && command.frame() > start + period) {
                start = command.frame() / period * period;
                newGroup = true;
            }
            if (actionType != RepAsm.ALL_ACTIONS && (actionType & kind(command)) == 0) {
                continue;
            }
            ActionInfo action = ActionText.of(command, replay.text());
            actions.add(action);
            if (period > 0) {
                if (newGroup) {
                    groups.add(new ArrayList<>());
                    newGroup = false;
                }
                groups.get(groups.size() - 1).add(action);
            }
        }
        return new ActionsInfo(actions, groups, List.of());
    }

    /** A command ends one period at the most, so the series falls behind after a long pause, as the original's does. */
    private List<Integer> apm(int frequency) {
        List<Integer> series = new ArrayList<>();
        long period = RepAsmClock.frames(frequency);
        long limit = period;
        int count = 0;
        for (RepAsmCursor cursor = replay.cursor(); nextOwn(cursor); ) {
            CommandCursor command = cursor.command();
            if (command.frame() > limit) {
                series.add(RepAsmClock.perMinute(count, frequency));
                count = 0;
                limit += period;
            }
            count++;
            if (command.type() == CommandType.LEAVE_GAME) {
                break;
            }
        }
        if (count > 0) {
            series.add(RepAsmClock.perMinute(count, frequency));
        }
        return series;
    }

    private boolean nextOwn(RepAsmCursor cursor) {
        while (cursor.next()) {
            if (cursor.command().playerId() == playerId) {
                return true;
            }
        }
        return false;
    }

    private static int kind(CommandCursor command) {
        return switch (command.type()) {
            case HOTKEY -> RepAsm.HOTKEY_ACTIONS;
            case TECH -> RepAsm.RESEARCH_ACTIONS;
            case UPGRADE -> RepAsm.UPGRADE_ACTIONS;
            default -> CommandTally.isConstruction(command) ? RepAsm.BUILD_ACTIONS : 0;
        };
    }

    private static boolean equalButForAsciiCase(String a, String b) {
        boolean equal = a.length() == b.length();
        for (int i = 0; equal && i < a.length(); i++) {
            equal = lower(a.charAt(i)) == lower(b.charAt(i));
        }
        return equal;
    }

    private static int lower(char c) {
        return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
    }
}

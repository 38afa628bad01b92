package io.stormbridge.replay;

import io.stormbridge.chk.Tech;
import io.stormbridge.chk.UnitType;
import io.stormbridge.chk.Upgrade;
import io.stormbridge.replay.Command.HotkeyAction;
import io.stormbridge.replay.Command.SelectMode;
import io.stormbridge.replay.internal.decode.CommandLayout;
import io.stormbridge.replay.internal.decode.TextDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns the command under a cursor into its record. */
final class CommandDecoder {
    private static final int SHORT_TAG = Short.BYTES;
    private static final int LONG_TAG = Integer.BYTES;
    private static final int TARGET_TAG = 4;
    private static final int CHAT_TEXT_SIZE = 80;
    private static final int SLOTS = 12;
    /** The upper of each player's two bits. */
    private static final int SHARED_VICTORY_BITS = 0xAAAA;

    private static final List<HotkeyAction> HOTKEY_ACTIONS = List.of(HotkeyAction.values());
    private static final Map<Integer, String> CHEATS = Map.ofEntries(
            Map.entry(0x1, "black sheep wall"),
            Map.entry(0x2, "operation cwal"),
            Map.entry(0x4, "power overwhelming"),
            Map.entry(0x8, "something for nothing"),
            Map.entry(0x10, "show me the money"),
            Map.entry(0x40, "game over man"),
            Map.entry(0x80, "there is no cow level"),
            Map.entry(0x100, "staying alive"),
            Map.entry(0x200, "ophelia"),
            Map.entry(0x800, "the gathering"),
            Map.entry(0x1000, "medieval man"),
            Map.entry(0x2000, "modify the phase variance"),
            Map.entry(0x4000, "war aint what it used to be"),
            Map.entry(0x2_0000, "food for thought"),
            Map.entry(0x4_0000, "whats mine is mine"),
            Map.entry(0x8_0000, "breathe deep"),
            Map.entry(0x10_0000, "zoom zoom"),
            Map.entry(0x2000_0000, "noglues"));

    private final CommandCursor in;
    private final RawCommand raw;

    private CommandDecoder(CommandCursor in) {
        this.in = in;
        this.raw = new RawCommand(in);
    }

    static Command decode(CommandCursor in, TextDecoder text) {
        return new CommandDecoder(in).decode(text);
    }

    private Command decode(TextDecoder text) {
        return switch (in.type()) {
            case SELECT -> select(SelectMode.REPLACE, SHORT_TAG);
            case SELECT_ADD -> select(SelectMode.ADD, SHORT_TAG);
            case SELECT_REMOVE -> select(SelectMode.REMOVE, SHORT_TAG);
            case SELECT_1_21 -> select(SelectMode.REPLACE, LONG_TAG);
            case SELECT_ADD_1_21 -> select(SelectMode.ADD, LONG_TAG);
            case SELECT_REMOVE_1_21 -> select(SelectMode.REMOVE, LONG_TAG);
            case RIGHT_CLICK -> rightClick(SHORT_TAG);
            case RIGHT_CLICK_1_21 -> rightClick(LONG_TAG);
            case TARGETED_ORDER -> targetedOrder(SHORT_TAG);
            case TARGETED_ORDER_1_21 -> targetedOrder(LONG_TAG);
            case UNLOAD -> new Command.Unload(raw, tag(0, SHORT_TAG));
            case UNLOAD_1_21 -> new Command.Unload(raw, tag(0, LONG_TAG));
            case BUILD -> build();
            case LIFT_OFF -> new Command.LiftOff(raw, in.u16(0), in.u16(2));
            case TRAIN -> new Command.Train(raw, unit(0));
            case CANCEL_TRAIN -> new Command.CancelTrain(raw, in.u16(0));
            case UNIT_MORPH, BUILDING_MORPH -> new Command.Morph(raw, unit(0));
            case TECH -> new Command.Research(raw, new Tech(in.u8(0)));
            case UPGRADE -> new Command.StartUpgrade(raw, new Upgrade(in.u8(0)));
            case STOP, RETURN_CARGO, CLOAK, DECLOAK, UNSIEGE, SIEGE, UNLOAD_ALL, HOLD_POSITION, BURROW, UNBURROW ->
                new Command.Queueable(raw, flag(0));
            case HOTKEY -> new Command.Hotkey(raw, hotkeyAction(in.u8(0)), in.u8(1));
            case VISION -> new Command.Vision(raw, slots(in.u16(0), 1));
            case ALLIANCE -> new Command.Alliance(raw, slots(in.i32(0), 2), (in.i32(0) & SHARED_VICTORY_BITS) != 0);
            case MINIMAP_PING -> new Command.MinimapPing(raw, in.u16(0), in.u16(2));
            case CHAT ->
                new Command.Chat(
                        raw, in.u8(0), text.ofPlayer(in.u8(0), TextDecoder.field(in.payload(), 1, CHAT_TEXT_SIZE)));
            case GAME_SPEED -> new Command.GameSpeed(raw, in.u8(0));
            case LATENCY -> new Command.Latency(raw, in.u8(0));
            case CHEAT -> new Command.Cheat(raw, cheats(in.i32(0)));
            case LEAVE_GAME -> new Command.LeaveGame(raw, in.u8(0));
            case UNKNOWN -> new Command.Unknown(raw);
            default -> new Command.Plain(raw);
        };
    }

    private Command select(SelectMode mode, int tagSize) {
        Integer[] tags = new Integer[in.u8(0)];
        for (int i = 0; i < tags.length; i++) {
            tags[i] = tag(1 + i * tagSize, tagSize);
        }
        return new Command.Select(raw, mode, List.of(tags));
    }

    private Command build() {
        int order = in.u8(0);
        return order == CommandLayout.ORDER_LAND
                ? new Command.Land(raw, in.u16(1), in.u16(3), unit(5))
                : new Command.Build(raw, new Order(order), in.u16(1), in.u16(3), unit(5));
    }

    private Command rightClick(int tagSize) {
        int rest = TARGET_TAG + tagSize;
        return new Command.RightClick(raw, in.u16(0), in.u16(2), tag(TARGET_TAG, tagSize), unit(rest), flag(rest + 2));
    }

    private Command targetedOrder(int tagSize) {
        int rest = TARGET_TAG + tagSize;
        Order order = new Order(in.u8(rest + 2));
        return new Command.TargetedOrder(
                raw, in.u16(0), in.u16(2), tag(TARGET_TAG, tagSize), unit(rest), order, flag(rest + 3));
    }

    private int tag(int offset, int size) {
        return size == SHORT_TAG ? in.u16(offset) : in.i32(offset);
    }

    private UnitType unit(int offset) {
        return new UnitType(in.u16(offset));
    }

    private boolean flag(int offset) {
        return in.u8(offset) != 0;
    }

    private static HotkeyAction hotkeyAction(int id) {
        return HOTKEY_ACTIONS.get(Math.min(id, HOTKEY_ACTIONS.size() - 1));
    }

    private static List<Integer> slots(int bits, int bitsPerSlot) {
        int mask = (1 << bitsPerSlot) - 1;
        return IntStream.range(0, SLOTS)
                .filter(slot -> ((bits >>> (slot * bitsPerSlot)) & mask) != 0)
                .boxed()
                .toList();
    }

    private static List<String> cheats(int flags) {
        List<String> codes = new ArrayList<>();
        for (int rest = flags; rest != 0; rest &= rest - 1) {
            int flag = Integer.lowestOneBit(rest);
            codes.add(CHEATS.getOrDefault(flag, "0x" + Integer.toHexString(flag)));
        }
        return codes;
    }
}

package io.stormbridge.repasm.internal.replay;

import io.stormbridge.repasm.ActionInfo;
import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.CommandType;
import io.stormbridge.replay.Text;
import io.stormbridge.replay.internal.decode.TextDecoder;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * Formats a command's name and parameters exactly as RepASM does, trailing spaces included. The commands that 1.21
 * added, which have wider unit tags, get the same parameter format as the commands that they replace.
 */
final class ActionText {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final String QUEUED = "Shift-Queue";
    private static final int TARGET_TAG = 4;
    private static final int QUIT = 1;
    private static final int DROPPED = 6;

    private ActionText() {}

    static ActionInfo of(CommandCursor command, TextDecoder decoder) {
        Text params = command.type() == CommandType.CHAT ? chat(command.payload(), decoder) : Text.of(params(command));
        return new ActionInfo(RepAsmActionNames.COMMAND.of(command.id()), RepAsmClock.seconds(command.frame()), params);
    }

    private static String params(CommandCursor command) {
        return switch (command.type()) {
            case SELECT, SELECT_ADD, SELECT_REMOVE -> selection(command, Short.BYTES);
            case SELECT_1_21, SELECT_ADD_1_21, SELECT_REMOVE_1_21 -> selection(command, Integer.BYTES);
            case RIGHT_CLICK -> move(command, Short.BYTES);
            case RIGHT_CLICK_1_21 -> move(command, Integer.BYTES);
            case TARGETED_ORDER -> attack(command, Short.BYTES);
            case TARGETED_ORDER_1_21 -> attack(command, Integer.BYTES);
            case BUILD -> build(command);
            case HOTKEY -> RepAsmActionNames.HOTKEY.of(command.u8(0)) + "," + (command.u8(1) == 0 ? 10 : command.u8(1));
            case STOP -> Integer.toString(command.u8(0));
            case TRAIN, UNIT_MORPH, BUILDING_MORPH -> RepAsmActionNames.UNIT.of(command.u16(0));
            case TRAIN_FIGHTER -> "Interceptor/Scarab";
            case TECH -> RepAsmActionNames.RESEARCH.of(command.u8(0));
            case UPGRADE -> RepAsmActionNames.UPGRADE.of(command.u8(0));
            case LEAVE_GAME -> leave(command);
            default -> HEX.formatHex(command.payload());
        };
    }

    private static String selection(CommandCursor command, int tagBytes) {
        int count = command.u8(0);
        if (count == 0) {
            return "(lost vision on selected unit)";
        }
        StringBuilder tags = new StringBuilder();
        for (int i = 0; i < count; i++) {
            tags.append(tag(command, 1 + i * tagBytes, tagBytes)).append(',');
        }
        tags.setCharAt(tags.length() - 1, ' ');
        return tags.toString();
    }

    private static String move(CommandCursor command, int tagBytes) {
        int queued = lastByte(command);
        return target(command, tagBytes) + (queued == 1 ? QUEUED : Integer.toString(queued)) + " ";
    }

    private static String attack(CommandCursor command, int tagBytes) {
        return target(command, tagBytes) + (lastByte(command) == 1 ? QUEUED : "") + " ";
    }

    private static String target(CommandCursor command, int tagBytes) {
        return point(command, 0) + "," + tag(command, TARGET_TAG, tagBytes) + "," + command.u16(TARGET_TAG + tagBytes)
                + ",";
    }

    private static String build(CommandCursor command) {
        return RepAsmActionNames.BUILD.of(command.u8(0)) + "," + point(command, 1) + ","
                + RepAsmActionNames.UNIT.of(command.u16(5));
    }

    private static String leave(CommandCursor command) {
        return switch (command.u8(0)) {
            case QUIT -> "player quit";
            case DROPPED -> "player dropped";
            default -> HEX.formatHex(command.payload());
        };
    }

    /**
     * Reads chat as RepASM does. It takes the speaker's slot as the first character, so the chat of slot 0 is empty,
     * and it cuts the text at the last {@code [}.
     */
    private static Text chat(byte[] payload, TextDecoder decoder) {
        byte[] text = TextDecoder.field(payload, 0, payload.length);
        int bracket = text.length - 1;
        while (bracket >= 0 && text[bracket] != '[') {
            bracket--;
        }
        return decoder.ofPlayer(payload[0] & 0xFF, bracket < 0 ? text : Arrays.copyOf(text, bracket));
    }

    private static String point(CommandCursor command, int at) {
        return "(" + command.u16(at) + "," + command.u16(at + Short.BYTES) + ")";
    }

    private static long tag(CommandCursor command, int at, int tagBytes) {
        return tagBytes == Short.BYTES ? command.u16(at) : Integer.toUnsignedLong(command.i32(at));
    }

    private static int lastByte(CommandCursor command) {
        return command.u8(command.payloadLength() - 1);
    }
}

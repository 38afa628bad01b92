package io.stormbridge.render.internal.data;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u16;
import static io.stormbridge.internal.LittleEndian.u8;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs the game's animation scripts ({@code iscript.bin}) just far enough to learn how an image looks at rest. Each
 * image has a start-up script, which chooses a frame and can attach other images, such as a shadow.
 */
final class IscriptInterpreter {
    private static final int END_OF_LIST = 0xFFFF;
    private static final int SCPE = 0x45504353;
    private static final int START_UP_ANIMATION = 8;
    private static final int MAX_STEPS = 1024;
    private static final int STOP = -1;

    private enum Op {
        FRAME(0, 2),
        TILESET_FRAME(1, 2),
        SHIFT_X(2, 1),
        SHIFT_Y(3, 1),
        SHIFT(4, 2),
        WAIT(5, 1),
        RANDOM_WAIT(6, 2),
        JUMP(7, 2),
        IMAGE_ABOVE(8, 4),
        IMAGE_BELOW(9, 4),
        MIRROR(23, 1),
        SOUND(24, 2),
        FOLLOW_PARENT(29, 0),
        RANDOM_JUMP(30, 3),
        FACE(52, 1),
        CALL(53, 2),
        RETURN(54, 0),
        GAS_PLUME(56, 1),
        NEXT_IMAGE_BELOW(61, 2);

        private final int code;
        private final int operandBytes;

        Op(int code, int operandBytes) {
            this.code = code;
            this.operandBytes = operandBytes;
        }
    }

    private static final Map<Integer, Op> OPS = new HashMap<>();

    static {
        for (Op op : Op.values()) {
            OPS.put(op.code, op);
        }
    }

    /** Another image that a script adds to its own. */
    record Attachment(int image, int x, int y, boolean above) {}

    /** What a start-up animation has done by its first loop. */
    static final class Pose {
        int frame;
        boolean addsTileset;
        boolean followsParent;
        boolean mirrored;
        int facing = -1;
        int x;
        int y;
        final List<Attachment> attachments = new ArrayList<>();
        private int returnTo = STOP;
    }

    private final byte[] code;
    private final Map<Integer, Integer> starts = new HashMap<>();

    /** Indexes a file of at least two bytes. Entries that lead nowhere are left out. */
    IscriptInterpreter(byte[] code) {
        this.code = code;
        for (int at = u16(code, 0); at + 4 <= code.length && u16(code, at) != END_OF_LIST; at += 4) {
            int header = u16(code, at + 2);
            if (header + START_UP_ANIMATION + 2 <= code.length && i32(code, header) == SCPE) {
                starts.putIfAbsent(u16(code, at), u16(code, header + START_UP_ANIMATION));
            }
        }
    }

    /** Runs a script up to its first loop, its end, or an opcode that only a running game could carry out. */
    Pose pose(int script, int image) {
        Pose pose = new Pose();
        BitSet visited = new BitSet();
        int at = starts.getOrDefault(script, STOP);
        for (int steps = 0; steps < MAX_STEPS && at > 0 && at < code.length; steps++) {
            Op op = OPS.get(u8(code, at));
            if (op == null || at + op.operandBytes >= code.length) {
                break;
            }
            visited.set(at);
            at = step(op, at + 1, pose, image);
            if (op == Op.JUMP && visited.get(at)) {
                break;
            }
        }
        return pose;
    }

    /** Carries out one instruction whose operands start at {@code at}, and returns where the next one is. */
    private int step(Op op, int at, Pose pose, int image) {
        int next = at + op.operandBytes;
        switch (op) {
            case FRAME, TILESET_FRAME -> {
                pose.frame = u16(code, at);
                pose.addsTileset = op == Op.TILESET_FRAME;
            }
            case SHIFT_X -> pose.x = code[at];
            case SHIFT_Y -> pose.y = code[at];
            case SHIFT -> {
                pose.x = code[at];
                pose.y = code[at + 1];
            }
            case IMAGE_ABOVE, IMAGE_BELOW ->
                pose.attachments.add(new Attachment(u16(code, at), code[at + 2], code[at + 3], op == Op.IMAGE_ABOVE));
            case NEXT_IMAGE_BELOW -> pose.attachments.add(new Attachment(image + 1, code[at], code[at + 1], false));
            case MIRROR -> pose.mirrored = code[at] != 0;
            case FOLLOW_PARENT -> pose.followsParent = true;
            case FACE -> pose.facing = u8(code, at);
            case JUMP -> next = u16(code, at);
            case CALL -> {
                pose.returnTo = next;
                next = u16(code, at);
            }
            case RETURN -> {
                next = pose.returnTo;
                pose.returnTo = STOP;
            }
            case WAIT, RANDOM_WAIT, SOUND, RANDOM_JUMP, GAS_PLUME -> {}
        }
        return next;
    }
}

package io.stormbridge.server.php.extension;

import io.stormbridge.repasm.ActionInfo;
import io.stormbridge.repasm.internal.RepAsmFailure;
import io.stormbridge.repasm.internal.php.PhpShape;
import io.stormbridge.replay.Text;
import io.stormbridge.server.php.DataCallFailure;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Packs a result for the PHP extension's {@code reply.c}, so that a call crosses JNI once.
 *
 * <p>A reply starts with the 4-byte code of a {@link DataCallFailure} or 0, and with the string that {@code
 * stormbridge_last_error} is to return, which is empty on success. The rest is the body: JSON, a picture, or for a
 * RepASM function a value.
 *
 * <p>A value is a tag byte and its content, in the machine's byte order. Numbers take 8 bytes. Strings, lists and
 * objects start with a 4-byte count. A property is the one-byte index of its name, then the name itself if this is its
 * first use, then its value. Actions come by the thousand, so a list of them has a form of its own: for each, the index
 * of its {@code Name} in a second such table, a 4-byte {@code Time}, and its {@code Params}.
 */
final class PhpReply {
    private static final int EMPTY_HEADER_BYTES = 2 * Integer.BYTES;

    private static final int FALSE = 0;
    private static final int TRUE = 1;
    private static final int INTEGER = 2;
    private static final int FLOAT = 3;
    private static final int STRING = 4;
    private static final int LIST = 5;
    private static final int OBJECT = 6;
    private static final int MAP_OBJECT = 7;
    private static final int PLAYER_OBJECT = 8;
    private static final int ACTIONS = 9;

    private final Charset charset;
    private final Map<String, Integer> names = new HashMap<>(64);
    private final Map<String, Integer> actionNames = new HashMap<>();
    private ByteBuffer out = ByteBuffer.allocate(2048).order(ByteOrder.nativeOrder());

    private PhpReply(Charset charset) {
        this.charset = charset;
    }

    /** Packs the result of a RepASM function, as {@link PhpShape} made it. */
    static byte[] result(Map<String, Object> result, Charset charset) {
        return new PhpReply(charset).header(0, "").withValue(result);
    }

    /** Packs the result of a RepASM function that has failed. */
    static byte[] errorResult(RepAsmFailure failure, Charset charset, String explanation) {
        Map<String, Object> result = new PhpShape(Text::toString).error(failure.code(), failure.errorString());
        return new PhpReply(charset).header(0, explanation).withValue(result);
    }

    /** Packs the JSON or the picture of a {@code stormbridge_*} function. */
    static byte[] data(byte[] answer) {
        return ByteBuffer.allocate(Math.addExact(EMPTY_HEADER_BYTES, answer.length))
                .put(EMPTY_HEADER_BYTES, answer)
                .array();
    }

    /** Packs a failure that has no body. The extension makes an exception or the error -1 of it. */
    static byte[] failure(DataCallFailure failure) {
        return new PhpReply(StandardCharsets.UTF_8)
                .header(failure.code(), String.valueOf(failure.getMessage()))
                .done();
    }

    private PhpReply header(int failureCode, String explanation) {
        out.putInt(failureCode);
        bytes(explanation.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    private byte[] withValue(Map<String, Object> result) {
        value(result, OBJECT);
        return done();
    }

    private byte[] done() {
        return Arrays.copyOf(out.array(), out.position());
    }

    private void value(Object value, int objectTag) {
        if (value instanceof String text) {
            tag(STRING);
            string(text);
        } else if (value instanceof Long number) {
            tag(INTEGER).putLong(number);
        } else if (value instanceof Double number) {
            tag(FLOAT).putDouble(number);
        } else if (value instanceof Boolean truth) {
            tag(truth ? TRUE : FALSE);
        } else if (value instanceof Map<?, ?> object) {
            tag(objectTag).putInt(object.size());
            for (Map.Entry<?, ?> property : object.entrySet()) {
                property((String) property.getKey(), property.getValue());
            }
        } else if (value instanceof PhpShape.Actions actions) {
            actions(actions.records);
        } else {
            List<?> list = (List<?>) value;
            tag(LIST).putInt(list.size());
            for (Object element : list) {
                value(element, objectTag);
            }
        }
    }

    private void actions(List<ActionInfo> actions) {
        boolean decoded = charset.equals(StandardCharsets.UTF_8);
        tag(ACTIONS).putInt(actions.size());
        for (ActionInfo action : actions) {
            name(action.name(), actionNames);
            room(Integer.BYTES).putInt(action.time());
            Text params = action.params();
            bytes(decoded ? params.toString().getBytes(charset) : params.bytes());
        }
    }

    private void name(String name, Map<String, Integer> known) {
        Integer index = known.get(name);
        tag(index == null ? known.size() : index);
        if (index == null) {
            known.put(name, known.size());
            string(name);
        }
    }

    private void property(String name, Object value) {
        name(name, names);
        int objectTag = switch (name) {
            case "Map" -> MAP_OBJECT;
            case "Players" -> PLAYER_OBJECT;
            default -> OBJECT;
        };
        value(value, objectTag);
    }

    private void string(String text) {
        bytes(text.getBytes(charset));
    }

    private void bytes(byte[] bytes) {
        room(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    }

    /** Writes a byte, and leaves room for a number after it. */
    private ByteBuffer tag(int tag) {
        return room(1 + Long.BYTES).put((byte) tag);
    }

    private ByteBuffer room(int bytes) {
        if (out.remaining() < bytes) {
            int capacity = Math.addExact(Math.multiplyExact(out.capacity(), 2), bytes);
            out = ByteBuffer.allocate(capacity).order(out.order()).put(out.flip());
        }
        return out;
    }
}

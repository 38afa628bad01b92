package io.stormbridge.server.php;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.repasm.ActionInfo;
import io.stormbridge.repasm.internal.php.PhpShape;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;

/**
 * Packs an answer for the PHP package: the line {@code stormbridge-php VALUE_BYTES FILE_BYTES}, a value, and a file.
 *
 * <p>The value is in the format of PHP's {@code serialize}, which carries any bytes and the classes of objects, and
 * which PHP reads faster than any parser written in PHP could. It is the object that a RepASM function returns, or for
 * a failure the list of a code, an {@code ErrorString} and an explanation. The file is a picture, a map or JSON.
 */
final class PackageReply {
    private static final String PLAIN_CLASS = "stdClass";

    private final Charset charset;

    /** Each character stands for one byte. */
    private final StringBuilder out = new StringBuilder(4096);

    private PackageReply(Charset charset) {
        this.charset = charset;
    }

    /** Packs what {@link PhpShape} made, and the file that the function writes. */
    static byte[] success(Map<String, Object> result, Charset charset, byte[] file) {
        PackageReply reply = new PackageReply(charset);
        reply.value(result, PLAIN_CLASS);
        return reply.followedBy(file);
    }

    /** Packs a failure. The charset is that of the {@code ErrorString}; the explanation is always UTF-8. */
    static byte[] failure(int code, String errorString, Charset charset, String explanation) {
        PackageReply reply = new PackageReply(charset);
        reply.out.append("a:3:{i:0;i:").append(code).append(";i:1;");
        reply.string(errorString.getBytes(charset));
        reply.out.append("i:2;");
        reply.string(explanation.getBytes(UTF_8));
        reply.out.append('}');
        return reply.followedBy(new byte[0]);
    }

    private byte[] followedBy(byte[] file) {
        byte[] head = ("stormbridge-php " + out.length() + " " + file.length + "\n").getBytes(ISO_8859_1);
        return ByteBuffer.allocate(head.length + out.length() + file.length)
                .put(head)
                .put(out.toString().getBytes(ISO_8859_1))
                .put(file)
                .array();
    }

    private void value(Object value, String objectClass) {
        if (value instanceof String text) {
            string(text.getBytes(charset));
        } else if (value instanceof Long number) {
            out.append("i:").append(number).append(';');
        } else if (value instanceof Double number) {
            out.append("d:").append(number).append(';');
        } else if (value instanceof Boolean truth) {
            out.append(truth ? "b:1;" : "b:0;");
        } else if (value instanceof Map<?, ?> object) {
            object(object, objectClass);
        } else {
            List<?> list = value instanceof PhpShape.Actions actions ? actions.records : (List<?>) value;
            out.append("a:").append(list.size()).append(":{");
            int index = 0;
            for (Object element : list) {
                out.append("i:").append(index++).append(';');
                if (element instanceof ActionInfo action) {
                    action(action);
                } else {
                    value(element, objectClass);
                }
            }
            out.append('}');
        }
    }

    private void object(Map<?, ?> properties, String objectClass) {
        out.append("O:").append(objectClass.length()).append(":\"").append(objectClass);
        out.append("\":").append(properties.size()).append(":{");
        properties.forEach((key, value) -> {
            String name = (String) key;
            string(name.getBytes(charset));
            value(
                    value,
                    switch (name) {
                        case "Map" -> "RepAsmMap";
                        case "Players" -> "RepAsmPlayer";
                        default -> PLAIN_CLASS;
                    });
        });
        out.append('}');
    }

    /** Actions come by the thousand, so they are written straight from their records. */
    private void action(ActionInfo action) {
        out.append("O:8:\"stdClass\":3:{s:4:\"Name\";");
        string(action.name().getBytes(charset));
        out.append("s:4:\"Time\";i:").append(action.time()).append(";s:6:\"Params\";");
        string(
                charset.equals(UTF_8)
                        ? action.params().toString().getBytes(UTF_8)
                        : action.params().bytes());
        out.append('}');
    }

    private void string(byte[] bytes) {
        out.append("s:").append(bytes.length).append(":\"");
        out.append(new String(bytes, ISO_8859_1)).append("\";");
    }
}

package io.stormbridge.server.php;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.mpq.MpqNames;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One call from the PHP package: a line of form-encoded arguments, and then the content of the input file. The arguments
 * travel with the content, and not in a URL, because they may be long and may hold any bytes.
 */
public final class PackageRequest {
    private static final String VERSION = "1";
    private static final int LONGEST_LINE = 1 << 20;

    /** Each character of a value stands for one byte. */
    private final Map<String, String> arguments = new LinkedHashMap<>();

    private final byte[] content;

    /**
     * Parses a request.
     *
     * @throws IllegalArgumentException if this is no call of the package, with a message for the user
     */
    public PackageRequest(byte[] request) {
        int end = 0;
        while (end < Math.min(request.length, LONGEST_LINE) && request[end] != '\n') {
            end++;
        }
        String line = new String(request, 0, end, ISO_8859_1);
        if (end == request.length || request[end] != '\n' || !line.startsWith("version=")) {
            throw new IllegalArgumentException("this is no call of the PHP package stormbridge/repasm");
        }
        for (String pair : line.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            arguments.put(
                    URLDecoder.decode(parts[0], UTF_8),
                    parts.length == 1 ? "" : URLDecoder.decode(parts[1], ISO_8859_1));
        }
        if (!VERSION.equals(arguments.get("version"))) {
            throw new IllegalArgumentException("the PHP package is newer than this Stormbridge; update Stormbridge");
        }
        content = Arrays.copyOfRange(request, end + 1, request.length);
    }

    byte[] content() {
        return content;
    }

    /** Tells whether RepASM's functions are to return text in UTF-8, and not the bytes that the file holds. */
    boolean isUtf8() {
        return text("encoding").equals("utf-8");
    }

    /** Returns how the strings of a RepASM function are coded. ISO 8859-1 carries any bytes unchanged. */
    Charset charset() {
        return isUtf8() ? UTF_8 : ISO_8859_1;
    }

    /** Returns an argument of a RepASM function, decoded with {@link #charset}. */
    String string(String name) {
        return new String(bytes(name), charset());
    }

    /** Returns an argument as UTF-8 text, or the empty string if it is absent. */
    public String text(String name) {
        return new String(bytes(name), UTF_8);
    }

    /** Returns an argument as the command line holds a path, in which bytes that are not UTF-8 are kept. */
    public String path(String name) {
        return MpqNames.decode(bytes(name));
    }

    /** Returns a number, held within the range of an {@code int} as the extension holds it. */
    public int integer(String name) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Long.parseLong(text(name)), Integer.MAX_VALUE));
    }

    /** Returns the elements of a PHP array, which come as {@code name[key]=value}. */
    Map<String, String> array(String name) {
        Map<String, String> elements = new LinkedHashMap<>();
        for (String key : arguments.keySet()) {
            if (key.startsWith(name + "[") && key.endsWith("]")) {
                elements.put(key.substring(name.length() + 1, key.length() - 1), text(key));
            }
        }
        return elements;
    }

    private byte[] bytes(String name) {
        return arguments.getOrDefault(name, "").getBytes(ISO_8859_1);
    }
}

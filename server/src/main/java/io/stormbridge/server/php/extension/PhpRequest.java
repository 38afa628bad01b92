package io.stormbridge.server.php.extension;

import io.stormbridge.broodwar.internal.AsciiText;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads a call that the PHP extension's {@code request.c} packed.
 *
 * <p>A request has four numbers (the format's version, the function, whether text is UTF-8, whether StormLib is the
 * engine), the string {@code repasm.limits}, and then the function's arguments. A number takes 4
 * bytes in the machine's order. A string is its length and its bytes. A path is two strings: as the script gave it, and
 * absolute. A list is its strings, and then the number -1.
 *
 * <p>A RepASM function has its input file first. A {@code stormbridge_*} function has the list of its {@code $include}
 * or of the names and values of its {@code $options}, then its input file unless it was given the content, and for a
 * picture the game's folder.
 */
final class PhpRequest {
    static final int VERSION = 4;

    /** In the order of {@code repasm_function}. */
    enum Function {
        LOAD_REPLAY,
        LOAD_SCM,
        JPG_FROM_SCM_RATIO,
        JPG_FROM_SCM_DIM,
        JPG_FROM_REP_RATIO,
        JPG_FROM_REP_DIM,
        GET_ACTIONS,
        EXTRACT_MAP,
        REPLAY,
        MAP,
        RENDER;

        /** Returns whether this is one of RepASM's eight, and not a {@code stormbridge_*} function. */
        boolean isRepAsm() {
            return compareTo(REPLAY) < 0;
        }
    }

    /** A file, and the name by which the script knows it. */
    record File(String name, Path path) {}

    private final ByteBuffer in;
    private final Function function;
    private final boolean utf8;
    private final boolean stormLib;
    private final String limits;

    PhpRequest(byte[] bytes) {
        in = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
        if (integer() != VERSION) {
            throw new IllegalStateException("repasm.so and its jars are of different versions; run install-php");
        }
        function = Function.values()[integer()];
        utf8 = integer() != 0;
        stormLib = integer() != 0;
        limits = new String(bytes(), StandardCharsets.UTF_8);
    }

    Function function() {
        return function;
    }

    boolean isUtf8() {
        return utf8;
    }

    boolean wantsStormLib() {
        return stormLib;
    }

    /** Returns the text of {@code repasm.limits}. */
    String limits() {
        return limits;
    }

    /** Returns how strings of this call and its reply are coded. ISO 8859-1 carries any bytes unchanged. */
    Charset charset() {
        return utf8 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1;
    }

    int integer() {
        return in.getInt();
    }

    String string() {
        return new String(bytes(), charset());
    }

    List<String> strings() {
        List<String> strings = new ArrayList<>();
        while (in.getInt(in.position()) >= 0) {
            strings.add(string());
        }
        integer();
        return strings;
    }

    /** Makes a map of a list in which names and values take turns. */
    static Map<String, String> pairs(List<String> strings) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (int i = 0; i < strings.size(); i += 2) {
            pairs.put(strings.get(i), strings.get(i + 1));
        }
        return pairs;
    }

    File file() {
        return new File(string(), path(bytes()));
    }

    private byte[] bytes() {
        byte[] bytes = new byte[integer()];
        in.get(bytes);
        return bytes;
    }

    /** A file URI is Java's only way to a path of any bytes, whatever the locale. */
    private static Path path(byte[] absolute) {
        if (AsciiText.covers(absolute)) {
            return Path.of(new String(absolute, StandardCharsets.US_ASCII));
        }
        String escaped = HexFormat.of().withPrefix("%").formatHex(absolute);
        return Path.of(URI.create("file://" + escaped.replace("%2f", "/")));
    }
}

package io.stormbridge.repasm;

import io.stormbridge.broodwar.internal.AsciiText;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Reads a call that the PHP extension's {@code request.c} packed.
 *
 * <p>A request has four numbers (the format's version, the function, whether text is UTF-8, whether StormLib is the
 * engine), the string {@code repasm.limits}, and then the function's arguments, the input file first. A number takes 4
 * bytes in the machine's order. A string is its length and its bytes. A path is two strings: as the script gave it, and
 * absolute.
 */
final class PhpRequest {
    static final int VERSION = 3;

    /** In the order of {@code repasm_function}. */
    enum Function {
        LOAD_REPLAY,
        LOAD_SCM,
        JPG_FROM_SCM_RATIO,
        JPG_FROM_SCM_DIM,
        JPG_FROM_REP_RATIO,
        JPG_FROM_REP_DIM,
        GET_ACTIONS,
        EXTRACT_MAP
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
        limits = string();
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

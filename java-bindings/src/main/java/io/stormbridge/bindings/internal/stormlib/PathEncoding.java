package io.stormbridge.bindings.internal.stormlib;

import io.stormbridge.internal.PathBytes;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The encodings in which different builds of StormLib expect a file's path. Paths are always made absolute, because
 * StormLib reads a prefix such as {@code map:} or {@code flat-} as the name of a kind of stream.
 */
enum PathEncoding {
    /** On Unix, the bytes of the path. */
    BYTES,
    /** In a Unicode build for Windows, UTF-16. */
    WIDE,
    /** In an ANSI build for Windows, the system's code page, which has only the letters of a few languages. */
    CODE_PAGE;

    /** Tells whether StormLib can be given this path, with room for {@code spare} more characters. */
    boolean fits(Path file, int spare) {
        String name = file.toAbsolutePath().toString();
        int length = this == WIDE ? name.length() : bytes(file).length;
        return length + spare < StormStructs.MAX_PATH
                && (this != CODE_PAGE || codePage().newEncoder().canEncode(name));
    }

    /** Returns the path with its closing zero. */
    byte[] terminated(Path file) {
        byte[] bytes = bytes(file);
        return Arrays.copyOf(bytes, bytes.length + (this == WIDE ? Character.BYTES : 1));
    }

    private byte[] bytes(Path file) {
        return switch (this) {
            case BYTES -> PathBytes.of(file);
            case WIDE -> file.toAbsolutePath().toString().getBytes(StandardCharsets.UTF_16LE);
            case CODE_PAGE -> file.toAbsolutePath().toString().getBytes(codePage());
        };
    }

    private static Charset codePage() {
        return Charset.forName(System.getProperty("sun.jnu.encoding", "US-ASCII"));
    }
}

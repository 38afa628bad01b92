package io.stormbridge.replay;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Text from a file: its bytes, and what they decode to. Files do not record their encoding, so only the bytes are
 * certain. Players choose this text: escape it before it goes into a page, a query or a terminal.
 */
public final class Text {
    private final byte[] bytes;

    /** A deferred text replaces this on first use, and so lets go of the replay that its decoder refers to. */
    private volatile Supplier<String> decoded;

    private Text(byte[] bytes, Supplier<String> decoded) {
        this.bytes = bytes;
        this.decoded = decoded;
    }

    /** Pairs bytes with their meaning. */
    public static Text of(byte[] bytes, String decoded) {
        return new Text(bytes.clone(), () -> decoded);
    }

    /** Pairs bytes with a meaning that is worked out when it is first asked for. */
    public static Text deferred(byte[] bytes, Supplier<String> decoder) {
        Text text = new Text(bytes.clone(), decoder);
        text.decoded = () -> {
            String known = decoder.get();
            text.decoded = () -> known;
            return known;
        };
        return text;
    }

    /** Makes text whose bytes are UTF-8. */
    public static Text of(String text) {
        return new Text(text.getBytes(StandardCharsets.UTF_8), () -> text);
    }

    /** Returns a copy of the file's bytes, without the closing zero. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** Returns whether there are no bytes. */
    public boolean isEmpty() {
        return bytes.length == 0;
    }

    /** Returns the decoded text without the game's colour and layout codes, which are the characters below 32. */
    public String plain() {
        StringBuilder plain = new StringBuilder();
        toString().chars().filter(c -> c >= ' ').forEach(c -> plain.append((char) c));
        return plain.toString();
    }

    /** Returns the decoded text, colour codes included. */
    @Override
    public String toString() {
        return decoded.get();
    }

    /** Texts are equal when their bytes are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Text text && Arrays.equals(bytes, text.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }
}

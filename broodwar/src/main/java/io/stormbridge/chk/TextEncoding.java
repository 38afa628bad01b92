package io.stormbridge.chk;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.chk.internal.text.CodePage;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;

/**
 * How a map's text is decoded. Classic maps use their author's Windows code page; Remastered tries UTF-8 on each
 * string, so one map can mix the two.
 *
 * @param charset the charset of the text
 * @param utf8First whether a string that is valid UTF-8 is read as such instead
 */
public record TextEncoding(Charset charset, boolean utf8First) {
    static final Charset KOREAN = CodePage.KOREAN.charset();
    static final Charset WESTERN = CodePage.WESTERN.charset();

    /**
     * Returns {@code cp949}, {@code cp1252}, {@code utf8} or {@code mixed}; for another charset, its name in small
     * letters, such as {@code windows-1251} or {@code gbk}.
     */
    public String name() {
        if (charset.equals(UTF_8)) {
            return "utf8";
        }
        if (utf8First) {
            return "mixed";
        }
        if (charset.equals(KOREAN)) {
            return "cp949";
        }
        return charset.equals(WESTERN) ? "cp1252" : charset.name().toLowerCase(Locale.ROOT);
    }

    /** Decodes a string. Bytes that make no sense become U+FFFD. */
    public String decode(byte[] text) {
        Optional<String> unicode = utf8First ? strictly(UTF_8, text) : Optional.empty();
        return unicode.orElseGet(() -> new String(text, charset));
    }

    private static Optional<String> strictly(Charset charset, byte[] text) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(text)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}

package io.stormbridge.chk.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;

/** An encoding that can be detected: one of the code pages of Windows, or UTF-8. All of them agree on ASCII. */
@SuppressWarnings("ImmutableEnumChecker") // The charset is only a cache.
public enum CodePage {
    /** Java's {@code EUC-KR} is only a part of this page, and its {@code Cp949} is an IBM page. */
    KOREAN("x-windows-949"),
    WESTERN("windows-1252"),
    CENTRAL_EUROPEAN("windows-1250"),
    CYRILLIC("windows-1251"),
    CHINESE("GBK"),
    JAPANESE("windows-31j"),
    UTF_8("UTF-8");

    private final String javaName;
    private volatile @Nullable Charset charset;

    CodePage(String javaName) {
        this.javaName = javaName;
    }

    /** Returns the charset. It is loaded on first use, because that takes longer than reading a replay. */
    public Charset charset() {
        Charset known = charset;
        if (known == null) {
            known = Charset.forName(javaName);
            charset = known;
        }
        return known;
    }

    /** Decodes text. A last character that was cut is dropped, and other bytes that make no sense become U+FFFD. */
    public String decode(byte[] text) {
        return decode(ByteBuffer.wrap(text), charset());
    }

    /** Does the same in any charset, and leaves the bytes of a cut character in the buffer. */
    public static String decode(ByteBuffer text, Charset charset) {
        var decoder = charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
        CharBuffer out = CharBuffer.allocate((int) Math.ceil(text.remaining() * (double) decoder.maxCharsPerByte()));
        decoder.decode(text, out, /* endOfInput= */ false);
        return out.flip().toString();
    }

    /** Returns how many bytes of the text are whole characters, or -1 if it has a fault other than a cut at its end. */
    public int wholeBytes(byte[] text) {
        ByteBuffer in = ByteBuffer.wrap(text);
        boolean faulty = charset()
                .newDecoder()
                .decode(in, CharBuffer.allocate(text.length), /* endOfInput= */ false)
                .isError();
        return faulty ? -1 : in.position();
    }

    /** Tells whether the page spends two bytes on each letter of its own script. */
    boolean isDoubleByte() {
        return this == KOREAN || this == CHINESE || this == JAPANESE;
    }

    /** Tells whether the page's own letters stand among those of ASCII in one word. */
    boolean isLatin() {
        return this == WESTERN || this == CENTRAL_EUROPEAN;
    }
}

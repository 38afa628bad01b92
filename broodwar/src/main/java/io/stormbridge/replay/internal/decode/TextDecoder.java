package io.stormbridge.replay.internal.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.Ascii;
import io.stormbridge.replay.Text;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decodes text whose encoding is not recorded: UTF-8, or the Korean or Western code page of Windows. */
public final class TextDecoder {
    /** Short Korean text is often valid UTF-8 by accident, but then only of two-byte characters, below this one. */
    private static final char FIRST_THREE_BYTE_CHARACTER = 0x800;

    private final boolean utf8Expected;
    private final @Nullable Charset override;

    /** Apart, because loading these tables takes longer than reading a replay, and most text is ASCII. */
    private static final class CodePages {
        static final Charset KOREAN = Charset.forName("x-windows-949");
        static final Charset WESTERN = Charset.forName("windows-1252");
    }

    /** @param utf8Expected whether the game writes this text as UTF-8, as it does most from 1.18 on */
    public TextDecoder(boolean utf8Expected, ReadOptions options) {
        this.utf8Expected = utf8Expected;
        this.override = options.encoding().orElse(null);
    }

    /** Returns the bytes of a field up to its first zero. */
    public static byte[] field(byte[] data, int offset, int width) {
        int limit = offset + Math.min(width, data.length - offset);
        int end = offset;
        while (end < limit && data[end] != 0) {
            end++;
        }
        return Arrays.copyOfRange(data, offset, end);
    }

    /** Decodes a field up to its first zero. */
    public Text read(byte[] data, int offset, int width) {
        return decode(field(data, offset, width));
    }

    public Text decode(byte[] bytes) {
        return Text.of(bytes, override != null ? new String(bytes, override) : detect(bytes));
    }

    /** Decodes a game's title, which from 1.18 on is always UTF-8 but may be cut at any byte. */
    public Text decodeTitle(byte[] bytes) {
        String whole = override == null && utf8Expected ? wholeCharacters(bytes, UTF_8) : null;
        return whole != null ? Text.of(bytes, whole) : decode(bytes);
    }

    /** Decodes as screp does: UTF-8 where that is valid, and otherwise Korean whether or not that fits. */
    public String decodeAsScrep(byte[] bytes) {
        if (override != null) {
            return new String(bytes, override);
        }
        String utf8 = strict(bytes, UTF_8);
        return utf8 != null ? utf8 : new String(bytes, CodePages.KOREAN);
    }

    private String detect(byte[] bytes) {
        if (Ascii.covers(bytes)) {
            return new String(bytes, ISO_8859_1);
        }
        String utf8 = strict(bytes, UTF_8);
        if (utf8 != null && (utf8Expected || hasThreeByteCharacter(utf8))) {
            return utf8;
        }
        String cutUtf8 = utf8Expected ? wholeCharacters(bytes, UTF_8) : null;
        if (cutUtf8 != null && hasThreeByteCharacter(cutUtf8)) {
            return cutUtf8;
        }
        String korean = strict(bytes, CodePages.KOREAN);
        if (korean != null) {
            return korean;
        }
        return utf8 != null ? utf8 : new String(bytes, CodePages.WESTERN);
    }

    private static @Nullable String strict(byte[] bytes, Charset charset) {
        return tryDecode(bytes, charset, true);
    }

    /** Like {@link #strict}, but drops the stump of a last character that was cut. */
    private static @Nullable String wholeCharacters(byte[] bytes, Charset charset) {
        return tryDecode(bytes, charset, false);
    }

    private static @Nullable String tryDecode(byte[] bytes, Charset charset, boolean complete) {
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean failed = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), out, complete)
                .isError();
        return failed ? null : out.flip().toString();
    }

    private static boolean hasThreeByteCharacter(String text) {
        return text.chars().anyMatch(c -> c >= FIRST_THREE_BYTE_CHARACTER);
    }
}

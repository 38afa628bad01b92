package io.stormbridge.replay.internal.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stormbridge.broodwar.internal.AsciiText;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.text.CodePage;
import io.stormbridge.chk.internal.text.EncodingDetector;
import io.stormbridge.replay.Text;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a replay's text, whose encoding is not recorded. Each player's PC has its own code page, so a text that
 * leaves room for doubt is judged together with the other text from the same PC. That can mean unpacking the commands
 * or the map, so it waits until somebody asks what the text says.
 */
public final class TextDecoder {
    private final boolean utf8Expected;
    private final @Nullable Charset override;
    private final TextOrigins origins;

    /** @param utf8Expected whether the game writes this text as UTF-8, as it does most from 1.18 on */
    public TextDecoder(boolean utf8Expected, ReadOptions options, TextOrigins origins) {
        this.utf8Expected = utf8Expected;
        this.override = options.encoding().orElse(null);
        this.origins = origins;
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

    /** Decodes the name or the chat of the player in a slot. */
    public Text ofPlayer(int slot, byte[] bytes) {
        return text(bytes, doubtful -> origins.player(slot).decode(doubtful));
    }

    /** Decodes the host's name, or the title that the host gave the game. */
    public Text ofHost(byte[] bytes) {
        return text(bytes, doubtful -> origins.host().decode(doubtful));
    }

    /** Decodes the map's name, or the start of it. */
    public Text ofMap(byte[] bytes) {
        if (override == null && utf8Expected && !AsciiText.covers(bytes) && isUtf8(bytes)) {
            return Text.deferred(bytes, () -> origins.convertedMapName(CodePage.UTF_8.decode(bytes)));
        }
        return text(bytes, origins::mapName);
    }

    private Text text(byte[] bytes, Function<byte[], String> inContext) {
        if (override != null) {
            return Text.of(bytes, CodePage.decode(ByteBuffer.wrap(bytes), override));
        }
        if (AsciiText.covers(bytes)) {
            return Text.of(bytes, new String(bytes, ISO_8859_1));
        }
        if (utf8Expected && isUtf8(bytes)) {
            return Text.of(bytes, CodePage.UTF_8.decode(bytes));
        }
        return Text.deferred(
                bytes,
                () -> EncodingDetector.beyondDoubt(bytes)
                        .map(page -> page.decode(bytes))
                        .orElseGet(() -> inContext.apply(bytes)));
    }

    /** Accepts a cut last character in a long text, because the game cuts text at any byte to fit its field. */
    private static boolean isUtf8(byte[] bytes) {
        int whole = CodePage.UTF_8.wholeBytes(bytes);
        return whole == bytes.length || (whole >= 0 && bytes.length >= EncodingDetector.SHORTEST_FIELD);
    }
}

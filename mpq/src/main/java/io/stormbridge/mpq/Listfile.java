package io.stormbridge.mpq;

import static io.stormbridge.internal.LittleEndian.u16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.internal.BoundedRead;
import io.stormbridge.internal.SafeMessages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a listfile, which is a text file with one entry name on each line. An archive's tables hold only hashes of
 * names, so pass the result to {@link MpqOptions#withNames} to name the entries that the archive itself does not list.
 */
public final class Listfile {
    private static final int MAX_BYTES = 192 << 20;
    private static final int SAMPLE_BYTES = 1024;
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final List<String> CODE_PAGES =
            List.of("windows-1252", "windows-1251", "x-windows-949", "GBK", "x-windows-950", "windows-31j");

    private Listfile() {}

    /**
     * Returns the names to try for each line of a file of up to 192 MiB. The text may be UTF-8 or UTF-16, with or
     * without a byte-order mark, and have any line ending; other bytes are kept as {@link MpqNames} describes.
     *
     * <p>A line does not tell how an archive spells it, but a wrong spelling matches no hash. So a line with spaces
     * at an end also comes without them, one with {@code /} comes with {@code \} first and then as written, and one
     * that is not ASCII also comes converted between UTF-8 and the Western, Cyrillic, Korean, Chinese and Japanese code
     * pages of Windows.
     */
    public static List<String> read(Path file) throws MpqException {
        byte @Nullable [] content;
        try (InputStream in = Files.newInputStream(file)) {
            content = Files.size(file) > MAX_BYTES ? null : BoundedRead.of(in, MAX_BYTES);
        } catch (IOException e) {
            throw new MpqException(MpqException.Reason.IO, file.toString(), SafeMessages.cause(e), e);
        }
        if (content == null) {
            throw new MpqException(
                    MpqException.Reason.LIMIT_EXCEEDED, file.toString(), "a listfile cannot be over 192 MiB");
        }
        return parse(content);
    }

    static List<String> parse(byte[] content) {
        return decode(content)
                .lines()
                // Lists that were joined into one have a mark at the start of later lines too.
                .map(line -> line.indexOf(BYTE_ORDER_MARK) == 0 ? line.substring(1) : line)
                .<String>mapMulti(Listfile::withAndWithoutPadding)
                .filter(line -> !line.isEmpty())
                .<String>mapMulti(Listfile::withEitherSlash)
                .<String>mapMulti(Listfile::inEachEncoding)
                .toList();
    }

    private static void withAndWithoutPadding(String name, Consumer<String> spellings) {
        spellings.accept(name);
        String bare = name.strip();
        if (bare.length() < name.length()) {
            spellings.accept(bare);
        }
    }

    private static void withEitherSlash(String name, Consumer<String> spellings) {
        if (name.indexOf('/') >= 0) {
            spellings.accept(name.replace('/', '\\'));
        }
        spellings.accept(name);
    }

    private static void inEachEncoding(String name, Consumer<String> spellings) {
        spellings.accept(name);
        if (name.chars().allMatch(c -> c < 0x80)) {
            return;
        }
        byte[] bytes = MpqNames.encode(name);
        boolean text = new String(bytes, UTF_8).equals(name);
        for (String page : CODE_PAGES) {
            if (Charset.isSupported(page)) {
                Charset charset = Charset.forName(page);
                String decoded = text ? name : new String(bytes, charset);
                byte[] encoded = decoded.getBytes(charset);
                if (decoded.indexOf('\uFFFD') < 0 && new String(encoded, charset).equals(decoded)) {
                    spellings.accept(text ? MpqNames.decode(encoded) : decoded);
                }
            }
        }
    }

    private static String decode(byte[] content) {
        int mark = content.length >= 2 ? u16(content, 0) : 0;
        if (mark == BYTE_ORDER_MARK) {
            return new String(content, UTF_16LE);
        }
        if (mark == Character.reverseBytes(BYTE_ORDER_MARK)) {
            return new String(content, UTF_16BE);
        }
        // Without a mark UTF-16 shows in its ASCII characters, whose high bytes are zeros.
        int sample = Math.min(content.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += content[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[1] - zeros[0]) > sample / 8) {
            return new String(content, zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE);
        }
        return MpqNames.decode(content);
    }
}

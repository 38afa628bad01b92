package io.stormbridge.mpq;

import static io.stormbridge.mpq.internal.io.LittleEndian.u16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import io.stormbridge.mpq.internal.io.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads a user's list of entry names, for {@link MpqOptions#withNames}. */
public final class Listfile {
    private static final int MAX_BYTES = 192 << 20;
    private static final int SAMPLE_BYTES = 1024;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private Listfile() {}

    /** Reads a file of up to 192 MiB as {@link #parse} does. */
    public static List<String> read(Path file) throws MpqException {
        byte[] content;
        try (InputStream in = Files.newInputStream(file)) {
            content = in.readNBytes(MAX_BYTES + 1);
        } catch (IOException e) {
            throw new MpqException(MpqException.Reason.IO, file.toString(), Messages.cause(e), e);
        }
        if (content.length > MAX_BYTES) {
            throw new MpqException(
                    MpqException.Reason.LIMIT_EXCEEDED, file.toString(), "a listfile cannot be over 192 MiB");
        }
        return parse(content);
    }

    /**
     * Returns the names, one for each line that is not empty. The text may be UTF-8 or UTF-16, with or without a
     * byte-order mark, and have any line ending; other bytes are kept as {@link MpqNames} describes. Each {@code /}
     * becomes {@code \}. Spaces are part of a name.
     */
    public static List<String> parse(byte[] content) {
        return decode(content)
                .lines()
                // Lists that were joined into one have a mark at the start of later lines too.
                .map(line -> line.indexOf(BYTE_ORDER_MARK) == 0 ? line.substring(1) : line)
                .filter(line -> !line.isEmpty())
                .map(line -> line.replace('/', '\\'))
                .toList();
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

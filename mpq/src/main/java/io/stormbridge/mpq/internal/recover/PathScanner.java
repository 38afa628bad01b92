package io.stormbridge.mpq.internal.recover;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Picks out whatever could be a path from the bytes of one entry. It parses no format. Scripts, object data, import
 * lists, models and scenarios all store a path as plain text between quotes, line ends or zero bytes. Scanning for such
 * text works on every version of those formats, and on files that a protector has made unparsable.
 *
 * <p>A <em>run</em> is the text between two such bytes. The scanner reports the whole run, the items of a run that is a
 * list or an assignment, and any text in the run that ends with a known extension.
 */
final class PathScanner {
    /** The games' buffers for a path have this size. */
    private static final int MAX_PATH = 260;

    private static final int MAX_RUN = 8 << 10;
    private static final int MIN_SAMPLE = 512;
    private static final int MAX_EXTENSION = ".galaxy".length();
    private static final String ITEM_SEPARATORS = ",;=|<>'";

    /** In a binary file the numbers before a path can look like text. This covers two numbers. */
    private static final int MAX_STRAY_BYTES = 8;

    private final Consumer<String> paths;
    private final boolean alwaysNeedsExtension;
    private final byte[] run = new byte[MAX_RUN];
    private int length;
    private boolean needsExtension;

    /** @param needsExtension whether to skip text with no known extension, which is noise in a file of mostly numbers */
    PathScanner(boolean needsExtension, Consumer<String> paths) {
        this.alwaysNeedsExtension = needsExtension;
        this.paths = paths;
    }

    /** Scans the next bytes of the entry, until {@code finished} is true. A path may continue in the following call. */
    void scan(byte[] bytes, int count, BooleanSupplier finished) {
        needsExtension = alwaysNeedsExtension || looksRandom(bytes, count);
        for (int i = 0; i < count; i++) {
            if (i % MAX_RUN == 0 && finished.getAsBoolean()) {
                return;
            }
            int c = bytes[i] & 0xFF;
            if (c < ' ' || c == '"') {
                endRun();
                continue;
            }
            if (length == MAX_RUN) {
                // The end of an overlong run is scanned again, so that no path is cut in two.
                endRun();
                System.arraycopy(run, MAX_RUN - MAX_PATH, run, 0, MAX_PATH);
                length = MAX_PATH;
            }
            run[length++] = (byte) c;
        }
    }

    /**
     * Tells whether the bytes are compressed data, samples or the like. Of random bytes, half are above ASCII and one in
     * fourteen is a rare control character. Text in some languages has many of the first kind, and tables have many of the second.
     */
    private static boolean looksRandom(byte[] bytes, int count) {
        int high = 0;
        int control = 0;
        for (int i = 0; i < count; i++) {
            high += bytes[i] < 0 ? 1 : 0;
            control += bytes[i] > '\r' && bytes[i] < ' ' ? 1 : 0;
        }
        return count >= MIN_SAMPLE && high > count / 4 && control > count / 32;
    }

    /** Reports the paths in the text that has been scanned last. Call it at the end of the entry. */
    void endRun() {
        if (length == 0) {
            return;
        }
        String text = new String(run, 0, length, ISO_8859_1);
        length = 0;
        if (!needsExtension) {
            report(text);
            reportItems(text);
        }
        for (int dot = text.indexOf('.'); dot >= 0; dot = text.indexOf('.', dot + 1)) {
            int end = dot + 1;
            while (end < text.length() && end - dot <= MAX_EXTENSION && isWordCharacter(text.charAt(end))) {
                end++;
            }
            if (PathParts.isExtension(text.substring(dot, end))) {
                reportEachStart(text, dot, end);
            }
        }
    }

    private void reportItems(String text) {
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || isSeparator(text.charAt(i))) {
                report(text.substring(start, i).strip());
                start = i + 1;
            }
        }
    }

    /** A name can have spaces and punctuation in it, so any word before the extension could be its first. */
    private void reportEachStart(String text, int dot, int end) {
        for (int start = dot - 1; start >= Math.max(0, end - MAX_PATH); start--) {
            if (start <= MAX_STRAY_BYTES || !isWordCharacter(text.charAt(start - 1))) {
                report(text.substring(start, end));
            }
            if (start > 0 && "|<>".indexOf(text.charAt(start - 1)) >= 0) {
                // No path has one of these characters in it.
                break;
            }
        }
    }

    private void report(String path) {
        if (!path.isEmpty() && path.length() <= MAX_PATH) {
            paths.accept(path);
        }
    }

    private static boolean isSeparator(char c) {
        return ITEM_SEPARATORS.indexOf(c) >= 0;
    }

    private static boolean isWordCharacter(char c) {
        return c < 0x80 && Character.isLetterOrDigit(c);
    }
}

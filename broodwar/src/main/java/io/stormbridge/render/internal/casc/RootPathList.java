package io.stormbridge.render.internal.casc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The list that CASC calls the root: a line of {@code path|content key} for each of the game's files, in no order.
 * Paths match in any letter case and with either slash.
 *
 * <p>A picture needs a few hundred of some 52,000 paths. So the text is kept as it is, beside one hash for each line,
 * and a line is parsed only when its hash is asked for.
 */
final class RootPathList {
    static final String PART = "the list of paths";

    /** Twenty times as many as the game has. */
    private static final int MAX_PATHS = 1 << 20;

    private final String text;
    private int[] lineStarts = new int[1024];
    private int[] pathHashes = new int[1024];
    private int count;

    RootPathList(byte[] file) throws CascException {
        text = new String(file, ISO_8859_1);
        for (int start = 0; start < text.length(); ) {
            int end = lineEnd(start);
            int bar = cellEnd(start, end);
            if (bar < end) {
                add(start, hash(text, start, bar));
            }
            start = end + 1;
        }
        if (count == 0) {
            throw CascException.damaged(PART, "it has no line with a path and a key");
        }
    }

    private void add(int lineStart, int pathHash) throws CascException {
        if (count == MAX_PATHS) {
            throw CascException.damaged(PART, "it has more than " + MAX_PATHS + " paths");
        }
        if (count == lineStarts.length) {
            lineStarts = Arrays.copyOf(lineStarts, 2 * count);
            pathHashes = Arrays.copyOf(pathHashes, 2 * count);
        }
        lineStarts[count] = lineStart;
        pathHashes[count++] = pathHash;
    }

    /** Returns the content key of a path, or null if the game has no such path. */
    @Nullable
    CascKey find(String path) throws CascException {
        int hash = hash(path, 0, path.length());
        for (int line = 0; line < count; line++) {
            if (pathHashes[line] == hash && hasPath(lineStarts[line], path)) {
                int keyStart = lineStarts[line] + path.length() + 1;
                int keyEnd = cellEnd(keyStart, lineEnd(keyStart));
                CascKey key = CascKey.parse(text.substring(keyStart, keyEnd).strip());
                if (key == null) {
                    throw CascException.damaged(PART, "it has no valid key for " + path);
                }
                return key;
            }
        }
        return null;
    }

    private boolean hasPath(int lineStart, String path) {
        boolean same = text.startsWith("|", lineStart + path.length());
        for (int i = 0; same && i < path.length(); i++) {
            same = fold(text.charAt(lineStart + i)) == fold(path.charAt(i));
        }
        return same;
    }

    private int lineEnd(int from) {
        int newline = text.indexOf('\n', from);
        return newline < 0 ? text.length() : newline;
    }

    private int cellEnd(int from, int lineEnd) {
        int at = from;
        while (at < lineEnd && text.charAt(at) != '|') {
            at++;
        }
        return at;
    }

    private static int hash(String source, int start, int end) {
        int hash = 0;
        for (int at = start; at < end; at++) {
            hash = 31 * hash + fold(source.charAt(at));
        }
        return hash;
    }

    private static int fold(char c) {
        if (c == '\\') {
            return '/';
        }
        return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
    }
}

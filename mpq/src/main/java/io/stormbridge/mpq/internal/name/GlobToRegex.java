package io.stormbridge.mpq.internal.name;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Translates the glob syntax of {@link java.nio.file.FileSystem#getPathMatcher} into a regular expression that ignores
 * ASCII case.
 */
public final class GlobToRegex {
    private final String glob;
    private final StringBuilder regex = new StringBuilder();
    private int at;

    private GlobToRegex(String glob) {
        this.glob = glob;
    }

    /** Returns the expression for a glob, or throws {@link PatternSyntaxException}. */
    public static Pattern compile(String glob) {
        GlobToRegex parser = new GlobToRegex(glob);
        while (parser.at < glob.length()) {
            parser.element(/* inGroup= */ false);
        }
        return Pattern.compile(parser.regex.toString(), Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    }

    private void element(boolean inGroup) {
        int c = next();
        switch (c) {
            case '*' -> regex.append(take('*') ? ".*" : "[^/]*");
            case '?' -> regex.append("[^/]");
            case '[' -> characterClass();
            case '\\' -> literal(next());
            case '{' -> {
                if (inGroup) {
                    throw new PatternSyntaxException("groups cannot nest", glob, at - 1);
                }
                group();
            }
            default -> literal(c);
        }
    }

    private void group() {
        regex.append("(?:");
        while (!take('}')) {
            if (take(',')) {
                regex.append('|');
            } else {
                element(/* inGroup= */ true);
            }
        }
        regex.append(')');
    }

    private void characterClass() {
        regex.append(take('!') ? "(?!/)[^" : "(?!/)[");
        do {
            literal(next());
            if (!glob.startsWith("-]", at) && take('-')) {
                regex.append('-');
                literal(next());
            }
        } while (!take(']'));
        regex.append(']');
    }

    private void literal(int c) {
        regex.append("\\x{").append(Integer.toHexString(c)).append('}');
    }

    private boolean take(char wanted) {
        boolean found = at < glob.length() && glob.charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private int next() {
        if (at == glob.length()) {
            throw new PatternSyntaxException("the glob ends too early", glob, at - 1);
        }
        int c = glob.codePointAt(at);
        at += Character.charCount(c);
        return c;
    }
}

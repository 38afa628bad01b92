package io.stormbridge.mpq.internal.name;

/**
 * Folds the case of entry names so that they can be compared as the format compares them: it ignores the case of ASCII
 * letters, and of no others.
 */
public final class EntryNames {
    private EntryNames() {}

    /** Turns a to z into capitals, and nothing else. */
    public static String fold(String name) {
        char[] chars = name.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = fold(chars[i]);
        }
        return new String(chars);
    }

    static char fold(char c) {
        return c >= 'a' && c <= 'z' ? (char) (c - 'a' + 'A') : c;
    }
}

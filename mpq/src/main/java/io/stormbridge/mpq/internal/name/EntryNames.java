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
            if (chars[i] >= 'a' && chars[i] <= 'z') {
                chars[i] = (char) (chars[i] - 'a' + 'A');
            }
        }
        return new String(chars);
    }
}

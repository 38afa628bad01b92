package io.stormbridge.chk.internal.text;

/**
 * Gives the same answers as the methods of {@link Character} with these names, from a table that fills as it is used.
 * {@link LanguageModel} asks about every character once for each language, and the JDK's methods are slow on text that
 * mixes scripts. Threads that race write equal entries.
 */
final class CharacterTraits {
    // An entry holds the character's lower case in its low 16 bits, and these flags above them.
    private static final int LETTER = 1 << 16;
    private static final int UPPER_CASE = 1 << 17;
    private static final int LOWER_CASE = 1 << 18;
    private static final int KNOWN = 1 << 19;

    private static final int[] ENTRIES = new int[Character.MAX_VALUE + 1];

    private CharacterTraits() {}

    static boolean isLetter(char c) {
        return (entry(c) & LETTER) != 0;
    }

    static boolean isUpperCase(char c) {
        return (entry(c) & UPPER_CASE) != 0;
    }

    static boolean isLowerCase(char c) {
        return (entry(c) & LOWER_CASE) != 0;
    }

    static char toLowerCase(char c) {
        return (char) entry(c);
    }

    private static int entry(char c) {
        int entry = ENTRIES[c];
        return entry != 0 ? entry : learn(c);
    }

    private static int learn(char c) {
        int entry = KNOWN
                | Character.toLowerCase(c)
                | (Character.isLetter(c) ? LETTER : 0)
                | (Character.isUpperCase(c) ? UPPER_CASE : 0)
                | (Character.isLowerCase(c) ? LOWER_CASE : 0);
        ENTRIES[c] = entry;
        return entry;
    }
}

package io.stormbridge.bindings.internal.stormlib;

/** The names of the form {@code File00000012.xxx}, by which StormLib lists and opens a block whose name is unknown. */
final class Placeholder {
    private static final int DIGITS = 8;

    private Placeholder() {}

    static String of(int blockIndex) {
        return stem(blockIndex) + "xxx";
    }

    /** Tells whether the name is this block's placeholder, whatever extension StormLib has guessed for it. */
    static boolean matches(String name, int blockIndex) {
        String stem = stem(blockIndex);
        return name.regionMatches(true, 0, stem, 0, stem.length());
    }

    private static String stem(int blockIndex) {
        String number = Integer.toString(blockIndex);
        return "File" + "0".repeat(Math.max(0, DIGITS - number.length())) + number + ".";
    }
}

package io.stormbridge.mpq.internal.name;

/**
 * Makes and parses names of the form {@code File00000012.xxx}. An entry whose real name is unknown is listed and opened
 * under such a name, in which the number is that of its block.
 */
public final class PlaceholderName {
    private static final String PREFIX = "File";
    private static final int DIGITS = 8;

    private PlaceholderName() {}

    public static String of(int blockIndex) {
        String digits = Integer.toString(blockIndex);
        return PREFIX + "0".repeat(Math.max(0, DIGITS - digits.length())) + digits + ".xxx";
    }

    /** Returns the block that a placeholder with any extension stands for, or -1 for another name. */
    public static int blockIndex(String name) {
        int start = PREFIX.length();
        int end = start + DIGITS;
        boolean matches = name.regionMatches(true, 0, PREFIX, 0, start)
                && name.startsWith(".", end)
                && name.substring(start, end).chars().allMatch(c -> c >= '0' && c <= '9');
        return matches ? Integer.parseInt(name, start, end, 10) : -1;
    }

    public static boolean matches(String name, int blockIndex) {
        return blockIndex >= 0 && blockIndex(name) == blockIndex;
    }
}

package io.stormbridge.chk.internal.text;

/** Removes the control characters below U+0020, with which map text sets its colour and alignment. */
public final class ControlCodes {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private ControlCodes() {}

    /**
     * Deletes the control characters, except tab, line feed and return, and trims what JavaScript counts as white
     * space.
     */
    public static String strip(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        text.chars().filter(c -> c >= ' ' || isSpace((char) c)).forEach(c -> kept.append((char) c));
        int start = 0;
        int end = kept.length();
        while (start < end && isSpace(kept.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(kept.charAt(end - 1))) {
            end--;
        }
        return kept.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return c == '\t' || c == '\n' || c == '\r' || c == BYTE_ORDER_MARK || Character.isSpaceChar(c);
    }
}

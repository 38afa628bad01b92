package io.stormbridge.internal;

import java.util.regex.Pattern;

/**
 * Changes a file name that Windows would refuse, shorten or take for a device (such as {@code NUL}) into one that it
 * can store.
 */
public final class WindowsFileName {
    private static final String FORBIDDEN = "<>:\"/\\|?*";

    /** A device keeps its meaning in any letter case, with spaces after it, and with any extension. */
    private static final Pattern DEVICE = Pattern.compile(
            "(CON|PRN|AUX|NUL|CONIN\\$|CONOUT\\$|(COM|LPT)[0-9¹²³]) *(\\..*)?",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private WindowsFileName() {}

    /** Returns the name of one file or folder as Windows can store it. A name that it can store is left as it is. */
    public static String of(String name) {
        StringBuilder stored = new StringBuilder(name.length());
        name.codePoints().forEach(c -> {
            if (Character.getType(c) == Character.SURROGATE) {
                // MpqNames spells a byte that is not UTF-8 so, and a name on Windows is made of text, not of bytes.
                stored.append("%%%02X".formatted(c & 0xFF));
            } else {
                stored.appendCodePoint(c < ' ' || FORBIDDEN.indexOf(c) >= 0 ? '_' : c);
            }
        });
        // Windows drops final dots and spaces, so "a." would replace "a".
        for (int i = stored.length() - 1; i >= 0 && (stored.charAt(i) == '.' || stored.charAt(i) == ' '); i--) {
            stored.setCharAt(i, '_');
        }
        return DEVICE.matcher(stored).matches() ? "_" + stored : stored.toString();
    }
}

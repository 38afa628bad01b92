package io.stormbridge.chk.internal.text;

import java.nio.charset.Charset;

/** Parses the name of an encoding, as users give it to the command line, the service and Spark. */
public final class CharsetNames {
    private CharsetNames() {}

    /**
     * Returns the charset of this name.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Charset parse(String name) {
        try {
            // To Java, cp932, cp949 and cp950 are IBM's code pages, but the game uses those of Windows.
            return Charset.forName(name.replaceFirst("(?i)^cp-?(932|936|949|950)$", "ms$1"));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("no encoding is called '" + name + "'; try cp949, cp1252 or utf8", e);
        }
    }
}

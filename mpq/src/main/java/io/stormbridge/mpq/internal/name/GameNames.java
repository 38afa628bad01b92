package io.stormbridge.mpq.internal.name;

import io.stormbridge.mpq.MpqEntry;
import java.util.regex.Pattern;

/** Says under which name and in which locale a game looks for the entry that a user means. */
public final class GameNames {
    /** The entry that holds a StarCraft map. */
    public static final String SCENARIO = "staredit\\scenario.chk";

    private static final Pattern START_OF_PATH = Pattern.compile("^(?:/|\\.[/\\\\])++");
    private static final Pattern SLASHES = Pattern.compile("/(?:\\.?/)*+");

    private GameNames() {}

    /**
     * Turns a name that was typed like a path into the form that the games use. That form has {@code \} between
     * folders, and does not start with {@code /} or {@code ./}.
     */
    public static String gameForm(String name) {
        return SLASHES.matcher(START_OF_PATH.matcher(name).replaceFirst("")).replaceAll("\\\\");
    }

    /**
     * Returns the locale that the game tries before the neutral one. StarCraft asks for a map's scenario in US English,
     * so protectors store the real scenario there and leave a decoy in the neutral locale.
     */
    public static int firstLocale(String name) {
        boolean scenario = EntryNames.fold(gameForm(name)).equals(EntryNames.fold(SCENARIO));
        return scenario ? LocaleNames.US_ENGLISH : MpqEntry.NEUTRAL_LOCALE;
    }
}

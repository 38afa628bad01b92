package io.stormbridge.mpq.internal.name;

import io.stormbridge.mpq.MpqEntry;
import java.util.HexFormat;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Converts between Windows locale ids and the names that Blizzard's games give them, such as {@code deDE} for 0x407. An
 * id that has no name is written as four hexadecimal digits.
 */
public final class LocaleNames {
    public static final int US_ENGLISH = 0x409;

    private static final int LANGUAGE_MASK = 0xFFFF;
    private static final Map<Integer, String> NAMES = Map.ofEntries(
            Map.entry(0x404, "zhTW"),
            Map.entry(0x405, "csCZ"),
            Map.entry(0x407, "deDE"),
            Map.entry(US_ENGLISH, "enUS"),
            Map.entry(0x40A, "esES"),
            Map.entry(0x40C, "frFR"),
            Map.entry(0x410, "itIT"),
            Map.entry(0x411, "jaJP"),
            Map.entry(0x412, "koKR"),
            Map.entry(0x413, "nlNL"),
            Map.entry(0x415, "plPL"),
            Map.entry(0x416, "ptBR"),
            Map.entry(0x419, "ruRU"),
            Map.entry(0x804, "zhCN"),
            Map.entry(0x809, "enGB"),
            Map.entry(0x80A, "esMX"),
            Map.entry(0x816, "ptPT"));

    private LocaleNames() {}

    /** Names a locale without its platform. The neutral one shows as {@code enUS}. */
    public static String name(int locale) {
        int language = locale & LANGUAGE_MASK;
        String name = NAMES.get(language == MpqEntry.NEUTRAL_LOCALE ? US_ENGLISH : language);
        return name != null ? name : HexFormat.of().withUpperCase().toHexDigits((short) language);
    }

    /** Reads a name in any letter case, or four hex digits. */
    public static OptionalInt parse(String text) {
        for (Map.Entry<Integer, String> known : NAMES.entrySet()) {
            if (known.getValue().equalsIgnoreCase(text)) {
                return OptionalInt.of(known.getKey());
            }
        }
        return text.matches("\\p{XDigit}{4}") ? OptionalInt.of(HexFormat.fromHexDigits(text)) : OptionalInt.empty();
    }
}

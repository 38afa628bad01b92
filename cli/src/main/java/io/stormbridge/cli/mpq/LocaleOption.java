package io.stormbridge.cli.mpq;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.internal.name.GameNames;
import io.stormbridge.mpq.internal.name.LocaleNames;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/**
 * The {@code --locale} option. An archive can hold one entry of a name for each language, and this option chooses among
 * them.
 */
final class LocaleOption {
    int id = MpqEntry.NEUTRAL_LOCALE;
    private boolean given;

    @Option(
            names = "--locale",
            paramLabel = "LOCALE",
            converter = Converter.class,
            description = "A name such as deDE or koKR, or four hex digits (default: neutral).")
    void choose(int chosen) {
        id = chosen;
        given = true;
    }

    /** Returns the locale to look for a name in first: the user's choice, or else the one that the game tries first. */
    int firstFor(String name) {
        return given ? id : GameNames.firstLocale(name);
    }

    /** Returns what messages say about the locale, with a space in front, or nothing for the neutral one. */
    String phrase() {
        return id == MpqEntry.NEUTRAL_LOCALE ? "" : " for locale " + LocaleNames.name(id);
    }

    static final class Converter implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (text.equals("neutral") || text.equals("default")) {
                return MpqEntry.NEUTRAL_LOCALE;
            }
            return LocaleNames.parse(text)
                    .orElseThrow(() -> new TypeConversionException(
                            text + " is no locale; give a name such as deDE, or four hex digits such as 041D"));
        }
    }
}

package io.stormbridge.chk.internal.text;

import static io.stormbridge.chk.internal.text.LetterTable.WORD_EDGE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Counts the letters of gettext catalogues and writes {@code letters.tsv}. Takes a folder of locales and that file. */
public final class LetterTableWriter {
    private static final String HEAD = """
            # A locale, a cost in bits, and the letters that cost so much. In a pair, the cost is that of the second letter
            # after the first, and _ is the edge of a word. LetterTableWriter counted them in the translations of The Battle
            # for Wesnoth 1.16.9, by that game's translation teams (https://www.wesnoth.org). None of their text is here.
            """;
    private static final int FEWEST_SIGHTINGS = 2;
    private static final int RAREST_LETTER = 16;
    private static final int RAREST_PAIR = 12;

    /** Korean and simplified Chinese names borrow common traditional characters, at this many bits more. */
    private static final int BORROWED_BITS = 5;

    private final StringBuilder out = new StringBuilder(HEAD);
    private final Path locales;

    private LetterTableWriter(Path locales) {
        this.locales = locales;
    }

    public static void main(String[] arguments) throws IOException {
        LetterTableWriter writer = new LetterTableWriter(Path.of(arguments[0]));
        for (TextLanguage language : TextLanguage.values()) {
            if (language != TextLanguage.DECORATED) {
                writer.write(language);
            }
        }
        Files.writeString(Path.of(arguments[1]), writer.out);
    }

    private void write(TextLanguage language) throws IOException {
        Map<String, Integer> costs = costs(language.locale, language.page);
        if (language == TextLanguage.KOREAN || language == TextLanguage.CHINESE) {
            costs("zh_TW", language.page)
                    .forEach((letter, bits) -> costs.merge(letter, bits + BORROWED_BITS, Math::min));
        }
        Map<Integer, List<String>> byCost = new TreeMap<>();
        costs.forEach((entry, bits) -> {
            if (bits <= (entry.length() == 1 ? RAREST_LETTER : RAREST_PAIR)) {
                byCost.computeIfAbsent(bits, absent -> new ArrayList<>()).add(entry);
            }
        });
        byCost.forEach(
                (bits, entries) -> out.append(language.locale + "\t" + bits + "\t" + String.join(" ", entries) + "\n"));
    }

    private Map<String, Integer> costs(String locale, CodePage page) throws IOException {
        Map<String, Integer> counts = new TreeMap<>();
        int[] followed = new int[Character.MAX_VALUE + 1];
        int total = 0;
        char previous = WORD_EDGE;
        for (char original : translations(locale).toCharArray()) {
            boolean letter =
                    original < 0x80 ? Character.isLetter(original) : LanguageModel.isLetterBeyondAscii(original);
            char c = letter ? Character.toLowerCase(original) : WORD_EDGE;
            if (c >= 0x80 || (letter && page.isLatin())) {
                counts.merge(String.valueOf(c), 1, Integer::sum);
            }
            if ((c >= 0x80 || previous >= 0x80) && !page.isDoubleByte()) {
                counts.merge("" + previous + c, 1, Integer::sum);
            }
            if (letter || previous != WORD_EDGE) {
                followed[previous]++;
                total += c >= 0x80 || page.isLatin() ? 1 : 0;
            }
            previous = c;
        }
        CharsetEncoder encoder = page.charset().newEncoder();
        Map<String, Integer> costs = new TreeMap<>();
        for (Map.Entry<String, Integer> count : counts.entrySet()) {
            String entry = count.getKey();
            if (count.getValue() >= FEWEST_SIGHTINGS && encoder.canEncode(entry)) {
                double share = count.getValue() / (double) (entry.length() == 1 ? total : followed[entry.charAt(0)]);
                costs.put(entry, (int) Math.max(1, Math.round(-Math.log(share) / Math.log(2))));
            }
        }
        return costs;
    }

    /** Joins the translated strings of a locale's catalogues. The first string of each is only its header. */
    private String translations(String locale) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.list(locales.resolve(locale).resolve("LC_MESSAGES"))) {
            for (Path file : files.toList()) {
                ByteBuffer catalogue = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
                for (int number = 1; number < catalogue.getInt(8); number++) {
                    int entry = catalogue.getInt(16) + number * 8;
                    text.append(new String(
                                    catalogue.array(), catalogue.getInt(entry + 4), catalogue.getInt(entry), UTF_8))
                            .append('\n');
                }
            }
        }
        // Windows' Central European page has the Romanian letters only with a cedilla.
        return text.toString().replace('ș', 'ş').replace('ț', 'ţ');
    }
}

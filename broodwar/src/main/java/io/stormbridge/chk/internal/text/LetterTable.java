package io.stormbridge.chk.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The statistics of one language: how rare each character and each pair of letters is, as a cost in bits. The table is
 * loaded from resources. Each line has a locale or a code page, a cost, and the characters or pairs that have that
 * cost.
 */
final class LetterTable {
    /** Stands in the tables for the start or the end of a word. */
    static final char WORD_EDGE = '_';

    /** What a look-up gives for a character or a pair that the table lacks. */
    static final int UNLISTED = -1;

    private static final List<String[]> LINES = Stream.of("letters.tsv", "symbols.tsv")
            .flatMap(resource -> lines(resource).stream())
            .map(line -> line.split("\t", -1))
            .toList();

    private final Map<Integer, Integer> bits = new HashMap<>();

    private LetterTable() {}

    /** Reads a language's table. */
    static LetterTable of(TextLanguage language) {
        LetterTable table = new LetterTable();
        for (String[] fields : LINES) {
            if (fields[0].equals(language.locale) || fields[0].equals(language.page.name())) {
                table.add(Integer.parseInt(fields[1]), fields[2]);
            }
        }
        return table;
    }

    /** Returns the cost of a character, whatever stands before it. */
    int single(char c) {
        return pair('\0', c);
    }

    /** Returns the cost of a lower-case letter or a word's edge, directly after another. */
    int pair(char first, char second) {
        return bits.getOrDefault(key(first, second), UNLISTED);
    }

    private void add(int cost, String entries) {
        for (String entry : entries.split(" ", -1)) {
            char first = entry.length() == 1 ? '\0' : entry.charAt(0);
            bits.merge(key(first, entry.charAt(entry.length() - 1)), cost, Math::min);
        }
    }

    /** The odd factor keeps the keys distinct, and spreads the pairs of a small alphabet over the map's buckets. */
    private static int key(char first, char second) {
        return (first << Character.SIZE | second) * 0x9E37_79B1;
    }

    private static List<String> lines(String resource) {
        try (InputStream in = Objects.requireNonNull(LetterTable.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package io.stormbridge.chk.internal.text;

import static io.stormbridge.chk.internal.text.LetterTable.UNLISTED;
import static io.stormbridge.chk.internal.text.LetterTable.WORD_EDGE;

import java.util.List;
import java.util.stream.Stream;

/**
 * Says how unlikely a text is in one language, as a cost in bits: each bit halves the probability. A character costs
 * more the rarer it is, and more again where it does not fit its neighbour, as a Korean syllable does not fit into the
 * middle of an English word. ASCII among ASCII costs the same in every language, so it never decides.
 */
final class LanguageModel {
    /** The model of each language, in the order of {@link TextLanguage}. */
    static final List<LanguageModel> ALL =
            Stream.of(TextLanguage.values()).map(LanguageModel::new).toList();

    // The numbers below are costs in bits. Those of single characters and pairs are in the tables.
    private static final int ASCII_LETTER = 4;
    private static final double USUAL_ASCII_LETTER = 4.5;
    private static final int RAREST_ASCII_LETTER = 8;
    private static final int ASCII_EDGE = 3;
    private static final int END_OF_TEXT = 2;
    private static final int REPEATED = 4;
    private static final int REPEATED_PAIR = 1;

    /** A single Cyrillic letter in a text is far more often a stray accented one. */
    private static final int LONE_LETTER = 10;

    /** A character that the table lacks. The double-byte pages keep their rarest ones outside their standard rows. */
    private static final int RARE = 17;

    private static final int RARE_SYLLABLE = 19;
    private static final int VERY_RARE = 22;
    private static final int NO_CHARACTER = 32;

    /** Symbols come in runs, as ornaments. */
    private static final int SYMBOL_IN_RUN = 9;

    private static final int UNLISTED_PAIR = 5;
    private static final int SCRIPT_CHANGE_BETWEEN_WORDS = 3;
    private static final int SCRIPT_CHANGE_IN_WORD = 6;
    private static final int SYMBOL_AFTER_LETTER = 2;
    private static final int SYMBOL_IN_WORD = 5;
    private static final int CAPITAL_AFTER_SMALL = 6;
    private static final int CHANGE_OF_CASE = 2;

    /** Decorated text swaps single letters for any that look alike, so most of its letters are still ASCII. */
    private static final int LOOKALIKE_IN_WORD = 7;

    private static final int LOOKALIKE = 10;
    private static final String LOOKALIKES = "£§¥µ®©†¢€ƒ¡";
    private static final String APOSTROPHES = "´’‘";
    private static final String OPENING_MARKS = "¿¡";
    private static final int FIRST_STANDARD_BYTE = 0xA1;
    private static final int FIRST_RARE_JAPANESE_ROW = 0x99;

    private enum Kind {
        /** ASCII that is no letter, and the start of the text. */
        EDGE,
        ASCII_LETTER,
        /** A letter beyond ASCII. */
        LETTER,
        /** Any other character beyond ASCII. */
        SYMBOL;

        static Kind of(char c) {
            if (c < 0x80) {
                return CharacterTraits.isLetter(c) ? ASCII_LETTER : EDGE;
            }
            return isLetterBeyondAscii(c) ? LETTER : SYMBOL;
        }

        boolean isLetter() {
            return this == ASCII_LETTER || this == LETTER;
        }
    }

    private final TextLanguage language;
    private final LetterTable table;

    /** Remembers {@link #single} plus one for each character, or holds 0. Threads that race write equal entries. */
    private final byte[] singles = new byte[Character.MAX_VALUE + 1];

    private LanguageModel(TextLanguage language) {
        this.language = language;
        this.table = LetterTable.of(language);
    }

    /** Unicode counts a few signs of the single-byte pages as letters, which no word contains. */
    static boolean isLetterBeyondAscii(char c) {
        return c >= 'À' && CharacterTraits.isLetter(c) && c != 'ƒ' && c != 'ˆ' && c != 'ˇ';
    }

    TextLanguage language() {
        return language;
    }

    /** Returns the cost of a text without colour codes. Counting stops at the limit, which is then returned. */
    int cost(String text, int limit) {
        int bits = 0;
        int letters = 0;
        char before = ' ';
        char previous = ' ';
        Kind previousKind = Kind.EDGE;
        Kind lastLetter = Kind.EDGE;
        for (int i = 0; i < text.length(); i++) {
            if (bits >= limit) {
                return limit;
            }
            char c = text.charAt(i);
            Kind kind = Kind.of(c);
            boolean inRun = kind == Kind.LETTER && c == before && i >= 3 && previous == text.charAt(i - 3);
            bits += inRun && repeatsLetters() ? inRun(previous, c) : character(previous, previousKind, c, kind);
            letters += kind == Kind.LETTER ? 1 : 0;
            if (kind.isLetter()) {
                boolean anyCase = language == TextLanguage.DECORATED && (c >= 0x80 || previous >= 0x80);
                bits += anyCase ? 1 : letterCase(before, previous, c);
                if (lastLetter.isLetter() && kind != lastLetter && !language.page.isLatin()) {
                    bits += previousKind.isLetter() ? SCRIPT_CHANGE_IN_WORD : SCRIPT_CHANGE_BETWEEN_WORDS;
                }
                if (previousKind == Kind.SYMBOL && splitsWord(before, previous)) {
                    bits += SYMBOL_IN_WORD;
                }
                lastLetter = kind;
            }
            before = previous;
            previous = c;
            previousKind = kind;
        }
        if (language.page.isLatin() && language != TextLanguage.DECORATED) {
            bits += spelling(text);
        } else if (language.page == CodePage.CYRILLIC && letters == 1) {
            bits += LONE_LETTER;
        }
        boolean endsWord = previousKind == Kind.LETTER && !language.page.isDoubleByte();
        return Math.min(limit, bits + (endsWord ? inAlphabet(previous, WORD_EDGE, ASCII_EDGE) : END_OF_TEXT));
    }

    /**
     * Corrects the cost of the ASCII letters in accented words by how common they are in the language: z, k and w speak
     * for Polish and against French. Words without an accent are left out, since players mix in English.
     */
    private int spelling(String text) {
        int bits = 0;
        double word = 0;
        boolean accented = false;
        Kind previousKind = Kind.EDGE;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ' ';
            Kind kind = Kind.of(c);
            if (kind == Kind.LETTER) {
                accented = true;
            } else if (kind != Kind.ASCII_LETTER) {
                bits += accented ? (int) Math.round(word) : 0;
                word = 0;
                accented = false;
            } else if (previousKind != Kind.LETTER) {
                word += Math.min(single(CharacterTraits.toLowerCase(c)), RAREST_ASCII_LETTER) - USUAL_ASCII_LETTER;
            }
            previousKind = kind;
        }
        return bits;
    }

    private int character(char previous, Kind previousKind, char c, Kind kind) {
        if (language == TextLanguage.DECORATED && (kind == Kind.LETTER || LOOKALIKES.indexOf(c) >= 0)) {
            return previousKind == Kind.ASCII_LETTER ? LOOKALIKE_IN_WORD : LOOKALIKE;
        }
        if (kind == Kind.SYMBOL) {
            return symbol(previous, previousKind, c);
        }
        int asAscii = kind == Kind.EDGE ? ASCII_EDGE : ASCII_LETTER;
        if (kind != Kind.LETTER && previousKind != Kind.LETTER) {
            return asAscii;
        }
        if (language.page.isDoubleByte()) {
            return kind == Kind.LETTER ? syllable(previous, c) : asAscii;
        }
        int alone = kind == Kind.LETTER ? single(CharacterTraits.toLowerCase(c)) : asAscii;
        int bits = inAlphabet(previousKind.isLetter() ? previous : WORD_EDGE, kind.isLetter() ? c : WORD_EDGE, alone);
        return c == previous && repeatsLetters() ? Math.min(bits, REPEATED) : bits;
    }

    /** Returns the cost of going on with "haha" or "aaaa". A long line of one letter is rather a Western ornament. */
    private int inRun(char previous, char c) {
        return c == previous && language.page == CodePage.CYRILLIC ? 2 * REPEATED_PAIR : REPEATED_PAIR;
    }

    /** Letters are drawn out, laughed or lined up as ornaments, but hardly the Central European accented ones. */
    private boolean repeatsLetters() {
        return language.page == CodePage.WESTERN || language.page == CodePage.CYRILLIC;
    }

    /** Returns the cost of a letter or a word's edge after another, given what it costs alone. */
    private int inAlphabet(char previous, char c, int alone) {
        if (language == TextLanguage.ENGLISH || language == TextLanguage.DECORATED) {
            return alone;
        }
        int bits = table.pair(CharacterTraits.toLowerCase(previous), CharacterTraits.toLowerCase(c));
        return bits == UNLISTED ? alone + UNLISTED_PAIR : bits;
    }

    /** People repeat syllables. But a rare Chinese character that repeats is rather two Cyrillic letters, as in "haha". */
    private int syllable(char previous, char c) {
        int bits = single(c);
        return c == previous && (bits < RARE || isHangul(c)) ? REPEATED : bits;
    }

    private int symbol(char previous, Kind previousKind, char c) {
        int bits = single(c);
        if (bits == NO_CHARACTER) {
            return bits;
        }
        if (c == previous) {
            return REPEATED;
        }
        if (language.page.isDoubleByte() || APOSTROPHES.indexOf(c) >= 0) {
            return bits;
        }
        if (previousKind.isLetter()) {
            return bits + (OPENING_MARKS.indexOf(c) >= 0 ? SYMBOL_IN_WORD : SYMBOL_AFTER_LETTER);
        }
        return previousKind == Kind.SYMBOL ? Math.min(bits, SYMBOL_IN_RUN) : bits;
    }

    private boolean splitsWord(char before, char symbol) {
        Kind kind = Kind.of(before);
        return APOSTROPHES.indexOf(symbol) < 0
                && language != TextLanguage.DECORATED
                && (language.page.isDoubleByte() ? kind == Kind.ASCII_LETTER : kind.isLetter());
    }

    private int single(char c) {
        int bits = singles[c] - 1;
        if (bits < 0) {
            bits = findSingle(c);
            singles[c] = (byte) (bits + 1);
        }
        return bits;
    }

    private int findSingle(char c) {
        int bits = table.single(c);
        if (bits != UNLISTED) {
            return bits;
        }
        if (c == '\uFFFD' || Character.isISOControl(c) || Character.getType(c) == Character.PRIVATE_USE) {
            return NO_CHARACTER;
        }
        byte[] bytes = String.valueOf(c).getBytes(language.page.charset());
        if (bytes.length == 1) {
            return bytes[0] == '?' ? VERY_RARE : RARE;
        }
        int row = bytes[0] & 0xFF;
        boolean standard = language.page == CodePage.JAPANESE
                ? row < FIRST_RARE_JAPANESE_ROW
                : row >= FIRST_STANDARD_BYTE && (bytes[1] & 0xFF) >= FIRST_STANDARD_BYTE;
        if (!standard) {
            return VERY_RARE;
        }
        return isHangul(c) ? RARE_SYLLABLE : RARE;
    }

    private static boolean isHangul(char c) {
        return c >= '가' && c <= '힣';
    }

    /** Words are in small letters, start with a capital, or are all in capitals. */
    private static int letterCase(char before, char previous, char c) {
        boolean afterCapital = CharacterTraits.isUpperCase(previous);
        boolean afterCapitals = afterCapital && CharacterTraits.isUpperCase(before);
        if (CharacterTraits.isUpperCase(c)) {
            if (CharacterTraits.isLowerCase(previous)) {
                return CAPITAL_AFTER_SMALL;
            }
            return afterCapitals ? 0 : afterCapital ? CHANGE_OF_CASE : 1;
        }
        return afterCapitals && CharacterTraits.isLowerCase(c) ? CAPITAL_AFTER_SMALL : 0;
    }
}

package io.stormbridge.chk.internal.text;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/**
 * Scores one non-ASCII text in every language and code page. A score is a cost in bits from {@link LanguageModel}, and
 * the lowest cost marks the likeliest encoding. {@link EncodingDetector} adds these costs up over a group of texts.
 */
final class TextEvidence {
    /** A text keeps its own best reading, whatever its neighbours are in, if that is better by more than this. */
    static final int OVERWHELMING = 24;

    /** So much of a text is weighed. */
    static final int SAMPLE_BYTES = 256;

    private static final int LEADING_ASCII_BYTES = 8;
    private static final int IMPOSSIBLE = 1 << 20;

    private static final int CUT_IN_FULL_FIELD = 8;
    private static final int CUT_IN_SHORT_TEXT = 14;

    /** Without a whole character before it, a last byte is rather an accented letter than half a character. */
    private static final int CUT_AFTER_ASCII = 14;

    private static final int UTF_8_RARITY = 3;

    /** UTF-8 can be in any script, for most of which there is no table. */
    private static final int NEW_SCRIPT = 22;

    private static final int SAME_SCRIPT = 9;
    private static final int ASCII_AMONG_ANY_SCRIPT = 5;

    private final Map<TextLanguage, Integer> byLanguage = new EnumMap<>(TextLanguage.class);
    private final Map<CodePage, Integer> byPage = new EnumMap<>(CodePage.class);
    private CodePage best = CodePage.KOREAN;

    TextEvidence(byte[] text) {
        int start = Math.max(0, asciiBytes(text) - LEADING_ASCII_BYTES);
        byte[] sample = Arrays.copyOfRange(text, start, Math.min(text.length, start + SAMPLE_BYTES));
        boolean full = text.length >= EncodingDetector.SHORTEST_FIELD;
        if (isUtf8(text)) {
            offer(CodePage.UTF_8, UTF_8_RARITY + inAnyLanguage(Reading.of(sample, CodePage.UTF_8, full)));
        }
        Reading reading = Reading.of(sample, CodePage.KOREAN, full);
        for (LanguageModel model : LanguageModel.ALL) {
            TextLanguage language = model.language();
            if (reading.page != language.page) {
                reading = Reading.of(sample, language.page, full);
            }
            int bits = model.cost(reading.text, cost(best) + OVERWHELMING + 1) + reading.cutBits;
            byLanguage.put(language, bits);
            offer(language.page, bits + language.rarityBits);
        }
    }

    /** Tells whether a text is valid as UTF-8, but perhaps for a cut at its end, and has a character beyond ASCII. */
    static boolean isUtf8(byte[] text) {
        return CodePage.UTF_8.wholeBytes(text) > asciiBytes(text);
    }

    /** Returns the encoding that the text alone speaks for. */
    CodePage best() {
        return best;
    }

    /** Tells whether the text keeps its best reading even among neighbours that are in this page. */
    boolean rulesOut(CodePage page) {
        return cost(page) > cost(best) + OVERWHELMING;
    }

    /** Returns the cost of the text in its likeliest language of this page, that language's rarity included. */
    int cost(CodePage page) {
        return byPage.getOrDefault(page, IMPOSSIBLE);
    }

    /** Returns what the text adds to the cost of a group in this language. One odd text must not outweigh the rest. */
    int costInGroup(TextLanguage language) {
        return Math.min(byLanguage.getOrDefault(language, IMPOSSIBLE), cost(best) + OVERWHELMING);
    }

    private void offer(CodePage page, int bits) {
        if (bits < cost(best)) {
            best = page;
        }
        byPage.merge(page, bits, Math::min);
    }

    /** A language's rarity counts half, since it is seldom chance that makes text valid as UTF-8. */
    private static int inAnyLanguage(Reading reading) {
        int bits = inAnyScript(reading.text);
        for (LanguageModel model : LanguageModel.ALL) {
            bits = Math.min(bits, model.cost(reading.text, bits) + model.language().rarityBits / 2);
        }
        return bits + reading.cutBits;
    }

    private static int inAnyScript(String text) {
        int bits = 0;
        Character.UnicodeScript script = Character.UnicodeScript.UNKNOWN;
        for (int c : text.codePoints().toArray()) {
            if (c < 0x80) {
                bits += ASCII_AMONG_ANY_SCRIPT;
            } else {
                Character.UnicodeScript next = Character.UnicodeScript.of(c);
                bits += next == script && next != Character.UnicodeScript.UNKNOWN ? SAME_SCRIPT : NEW_SCRIPT;
                script = next;
            }
        }
        return bits;
    }

    /** Returns how many bytes of ASCII a text starts with. */
    private static int asciiBytes(byte[] text) {
        int count = 0;
        while (count < text.length && text[count] >= 0) {
            count++;
        }
        return count;
    }

    /** A text in one page, without the colour codes that may stand inside its words, and the cost of a cut at its end. */
    private record Reading(CodePage page, String text, int cutBits) {
        static Reading of(byte[] sample, CodePage page, boolean fillsField) {
            ByteBuffer in = ByteBuffer.wrap(sample);
            StringBuilder text = new StringBuilder(sample.length);
            for (char c : CodePage.decode(in, page.charset()).toCharArray()) {
                if (c >= ' ' || c == '\n' || c == '\r' || c == '\t') {
                    text.append(c);
                }
            }
            int cutBits = (fillsField ? CUT_IN_FULL_FIELD : CUT_IN_SHORT_TEXT)
                    + (in.position() <= asciiBytes(sample) ? CUT_AFTER_ASCII : 0);
            return new Reading(page, text.toString(), in.hasRemaining() ? cutBits : 0);
        }
    }
}

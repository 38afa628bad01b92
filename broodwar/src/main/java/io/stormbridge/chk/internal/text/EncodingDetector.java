package io.stormbridge.chk.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stormbridge.broodwar.internal.AsciiText;
import io.stormbridge.chk.TextEncoding;
import io.stormbridge.internal.Cancellation;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the encoding of a group of texts that were typed on one PC: those of one map, or of one player in a replay.
 *
 * <p>Each text is read in every {@link CodePage}, and each reading gets a cost for how unlikely it is in the languages
 * that use that page. The language with the lowest cost over the whole group gives the page. Rarer languages start
 * with a handicap, so even evidence gives Korean, and then Western. The texts that are valid UTF-8 are weighed apart,
 * because Remastered adds such texts to older maps. ASCII is never weighed, and loads no table.
 *
 * <p>Immutable and safe to share between threads.
 */
public final class EncodingDetector {
    /** A text of so many bytes may have been cut to fit. The game's shortest field has 24, with or without a zero. */
    public static final int SHORTEST_FIELD = 23;

    /** Knows of no other text, and so judges each text alone. */
    public static final EncodingDetector ALONE = new EncodingDetector(null, Utf8.ABSENT);

    /** More text than this, of each of the two sorts, would only take time. */
    private static final int ENOUGH_BYTES = 4096;

    /** How unlikely it is that a group has both UTF-8 and a code page. */
    private static final int MIXED_BITS = 6;

    /** What is known of UTF-8 in the group. */
    private enum Utf8 {
        ABSENT,
        /** It stands beside a code page, whose short texts can be valid as UTF-8 by chance. */
        SOME,
        /** Every text that is valid as UTF-8 is UTF-8. */
        ALL
    }

    private final @Nullable CodePage page;
    private final Utf8 utf8;

    private EncodingDetector(@Nullable CodePage page, Utf8 utf8) {
        this.page = page;
        this.utf8 = utf8;
    }

    /**
     * Weighs a group of texts.
     *
     * @param utf8Declared whether it is known that those texts which are valid as UTF-8 are UTF-8
     */
    public static EncodingDetector of(Iterable<byte[]> texts, boolean utf8Declared) {
        Totals paged = new Totals();
        Totals maybeUtf8 = new Totals();
        for (byte[] text : texts) {
            Cancellation.check();
            if (!AsciiText.covers(text)) {
                if (!TextEvidence.isUtf8(text)) {
                    paged.add(text);
                } else if (!utf8Declared) {
                    maybeUtf8.add(text);
                }
            }
        }
        EncodingDetector best =
                new EncodingDetector(null, utf8Declared || !maybeUtf8.isEmpty() ? Utf8.ALL : Utf8.ABSENT);
        int lowest = paged.isEmpty() ? maybeUtf8.asUtf8 : Integer.MAX_VALUE;
        for (TextLanguage language : TextLanguage.values()) {
            int bits = language.rarityBits + paged.in(language);
            boolean mixed = !paged.isEmpty() && maybeUtf8.asUtf8 + MIXED_BITS < maybeUtf8.in(language);
            bits += mixed ? maybeUtf8.asUtf8 + MIXED_BITS : maybeUtf8.in(language);
            if (bits < lowest) {
                lowest = bits;
                best = new EncodingDetector(language.page, utf8Declared ? Utf8.ALL : mixed ? Utf8.SOME : Utf8.ABSENT);
            }
        }
        return best;
    }

    /** Returns the encoding of a text that is not ASCII, if no group that the text belongs to could change it. */
    public static Optional<CodePage> beyondDoubt(byte[] text) {
        TextEvidence evidence = new TextEvidence(text);
        CodePage best = evidence.best();
        boolean certain = Stream.of(CodePage.values()).allMatch(other -> other == best || evidence.rulesOut(other));
        return certain ? Optional.of(best) : Optional.empty();
    }

    /** Returns the group's code page, or nothing if it has only ASCII and UTF-8. */
    public Optional<CodePage> page() {
        return Optional.ofNullable(page);
    }

    /** Describes what was found. As in bw-chk, plain ASCII counts as Korean. */
    public TextEncoding encoding() {
        return page().map(found -> new TextEncoding(found.charset(), hasUtf8()))
                .orElseGet(() -> new TextEncoding((hasUtf8() ? CodePage.UTF_8 : CodePage.KOREAN).charset(), false));
    }

    /** Tells whether the group has text in UTF-8. */
    public boolean hasUtf8() {
        return utf8 != Utf8.ABSENT;
    }

    /** Decodes a text in the group's encoding, unless it plainly comes from another PC. */
    public String decode(byte[] text) {
        if (AsciiText.covers(text)) {
            return new String(text, ISO_8859_1);
        }
        if (utf8 == Utf8.ALL && TextEvidence.isUtf8(text)) {
            return CodePage.UTF_8.decode(text);
        }
        TextEvidence evidence = new TextEvidence(text);
        if (page == null) {
            return evidence.best().decode(text);
        }
        int asUtf8 = evidence.cost(CodePage.UTF_8) + (utf8 == Utf8.SOME ? -MIXED_BITS : MIXED_BITS);
        if (asUtf8 < evidence.cost(page)) {
            return CodePage.UTF_8.decode(text);
        }
        return (evidence.rulesOut(page) ? evidence.best() : page).decode(text);
    }

    /** The costs of some texts, added up for each language. */
    private static final class Totals {
        private final Map<TextLanguage, Integer> byLanguage = new EnumMap<>(TextLanguage.class);
        private int asUtf8;
        private int bytes;

        void add(byte[] text) {
            if (bytes < ENOUGH_BYTES) {
                bytes += Math.min(text.length, TextEvidence.SAMPLE_BYTES);
                TextEvidence evidence = new TextEvidence(text);
                for (TextLanguage language : TextLanguage.values()) {
                    byLanguage.merge(language, evidence.costInGroup(language), Integer::sum);
                }
                asUtf8 += Math.min(
                        evidence.cost(CodePage.UTF_8), evidence.cost(evidence.best()) + TextEvidence.OVERWHELMING);
            }
        }

        boolean isEmpty() {
            return bytes == 0;
        }

        int in(TextLanguage language) {
            return byLanguage.getOrDefault(language, 0);
        }
    }
}

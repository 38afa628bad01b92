package io.stormbridge.chk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;

/** Guesses a map's encoding, which nothing in the file names. The weights are bw-chk's, so that the answers agree. */
final class EncodingVote {
    /** Strings can all start inside one long text; reading stops this far beyond the size of the table. */
    private static final long OVERLAP_ALLOWANCE = 8 << 20;

    private long korean;
    private long western;
    private long unicode;

    private EncodingVote() {}

    static TextEncoding decide(StringTable strings, Map<Integer, Integer> uses) {
        EncodingVote vote = new EncodingVote();
        long budget = strings.sizeInBytes() + OVERLAP_ALLOWANCE;
        for (Map.Entry<Integer, Integer> use : uses.entrySet()) {
            byte[] text = strings.shown(use.getKey());
            budget -= text.length;
            if (budget < 0) {
                break;
            }
            vote.cast(text, use.getValue());
        }
        return vote.result();
    }

    private void cast(byte[] text, long weight) {
        int distinct = distinctHighBytes(text);
        if (distinct == 0) {
            return;
        }
        boolean validUtf8 = TextEncoding.strictly(UTF_8, text).isPresent();
        Optional<String> asKorean =
                TextEncoding.strictly(TextEncoding.KOREAN, text).filter(EncodingVote::isAssigned);
        if (asKorean.isEmpty() && !validUtf8) {
            western += 5 * weight;
        }
        if (validUtf8 && distinct > 10) {
            unicode += 50 * weight;
        } else if (distinct >= 2 && asKorean.filter(EncodingVote::readsAsKorean).isPresent()) {
            korean += weight;
        } else if (validUtf8) {
            unicode += weight;
        } else {
            western += weight;
        }
    }

    private TextEncoding result() {
        if (korean < western) {
            return new TextEncoding(TextEncoding.WESTERN, unicode > 10 || (unicode > 0 && western < 20));
        }
        boolean utf8 = unicode > 5 || (unicode > 0 && korean < 20);
        return utf8 && korean == 0 ? new TextEncoding(UTF_8, false) : new TextEncoding(TextEncoding.KOREAN, utf8);
    }

    private static int distinctHighBytes(byte[] text) {
        BitSet seen = new BitSet(128);
        for (byte b : text) {
            if (b < 0) {
                seen.set(b & 0x7F);
            }
        }
        return seen.cardinality();
    }

    /** Java decodes the rows that the page leaves to its users, where Chinese text often lands, as private use. */
    private static boolean isAssigned(String text) {
        return text.chars().noneMatch(c -> Character.getType(c) == Character.PRIVATE_USE);
    }

    private static boolean readsAsKorean(String text) {
        int hangul = 0;
        int other = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c >= 0xAC00 && c <= 0xD7AF) || (c >= 0x3130 && c <= 0x318F)) {
                hangul++;
            } else if (c > 0x80) {
                other++;
            }
        }
        return hangul >= 5 || hangul > other;
    }
}

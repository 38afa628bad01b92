package io.stormbridge.chk;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.chk.internal.Ascii;
import io.stormbridge.chk.internal.Fields;
import io.stormbridge.chk.internal.SectionName;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A scenario's sections as the game merges them, each at its full size, and its strings as text. */
final class Stored {
    static final int HYBRID = 63;
    static final int REMASTERED_HYBRID = 64;
    static final int BROOD_WAR = 205;
    static final int REMASTERED = 206;

    private static final int SHORT_LOCATIONS_BYTES = 1280;
    private static final int LOCATIONS_BYTES = 5100;
    private static final int SOUNDS_BYTES = 2048;
    private static final TextEncoding PLAIN_WESTERN = new TextEncoding(TextEncoding.WESTERN, false);

    private final Chk chk;
    private final ReadOptions options;
    private final StringTable strings;
    private final Lazy<TextEncoding> encoding = new Lazy<>(this::chooseEncoding);
    private final Map<Integer, String> texts = new ConcurrentHashMap<>();

    Stored(Chk chk, ReadOptions options) {
        this.chk = chk;
        this.options = options;
        this.strings = StringTable.read(chk.index());
    }

    Chk chk() {
        return chk;
    }

    ReadOptions options() {
        return options;
    }

    StringTable strings() {
        return strings;
    }

    int version() {
        return find(SectionName.VER).map(data -> (int) data.getChar(0)).orElse(BROOD_WAR);
    }

    boolean isRemastered() {
        return version() == REMASTERED || version() == REMASTERED_HYBRID;
    }

    /** Returns a section, which must not be changed. */
    Optional<ByteBuffer> find(SectionName name) {
        return switch (name) {
            case UNIT, THG2, TRIG, MBRF -> Optional.of(chk.index().appended(name));
            case MTXM, TILE, WAV, MRGN -> chk.index().overlaid(name).map(data -> Fields.copy(data, fullSize(name)));
            case VER, ERA, SPRP, FORC, OWNR, SIDE -> chk.index().lastOrTrimmed(name);
            default -> chk.index().last(name);
        };
    }

    /** Returns a section, or zeros if the map lacks it. */
    ByteBuffer data(SectionName name) {
        return find(name).orElseGet(() -> Fields.allocate(fullSize(name)));
    }

    /** Returns the number of the string that a field names. Under the narrow table the game reads only 16 bits. */
    int stringNumber(ByteBuffer data, int at, int width) {
        return (int) Fields.get(data, at, Math.min(width, strings.fieldBytes()));
    }

    String text(ByteBuffer data, int at, int width) {
        return text(stringNumber(data, at, width));
    }

    String text(int number) {
        return strings.isEmpty(number) ? "" : texts.computeIfAbsent(number, absent -> decode(strings.get(number)));
    }

    /** Returns the charsets to try for new text, the map's own first. */
    List<Charset> charsets() {
        Charset own = encoding.get().charset();
        if (options.encoding().isPresent()) {
            return List.of(own);
        }
        // A lone accented letter in UTF-8 also reads as Korean, so the western page is the last resort.
        boolean unicode = encoding.get().utf8First() && !chk.encoding().equals(PLAIN_WESTERN);
        return unicode ? List.of(UTF_8, own, TextEncoding.WESTERN) : List.of(own, UTF_8);
    }

    private String decode(byte[] text) {
        return Ascii.covers(text) && options.encoding().isEmpty()
                ? new String(text, UTF_8)
                : encoding.get().decode(text);
    }

    /** Names that only editors show have no vote. Where the vote found no code page, they may still be in either. */
    private TextEncoding chooseEncoding() {
        TextEncoding voted = chk.encoding();
        if (options.encoding().isEmpty() && voted.equals(PLAIN_WESTERN)) {
            // Western text is hardly ever valid UTF-8 by chance.
            return new TextEncoding(TextEncoding.WESTERN, true);
        }
        boolean noCodePage = options.encoding().isEmpty()
                && (voted.charset().equals(UTF_8)
                        || StringUses.count(chk.index()).keySet().stream().allMatch(n -> Ascii.covers(strings.get(n))));
        return noCodePage ? new TextEncoding(TextEncoding.KOREAN, true) : voted;
    }

    private int fullSize(SectionName name) {
        return switch (name) {
            case MTXM, TILE -> chk.width() * chk.height() * Short.BYTES;
            case WAV -> SOUNDS_BYTES;
            case MRGN -> {
                int stored = chk.index().overlaid(name).map(ByteBuffer::limit).orElse(0);
                yield version() < BROOD_WAR && stored <= SHORT_LOCATIONS_BYTES
                        ? SHORT_LOCATIONS_BYTES
                        : LOCATIONS_BYTES;
            }
            default -> name.size();
        };
    }
}

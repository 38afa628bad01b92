package io.stormbridge.chk.internal.edit;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.TextEncoding;
import io.stormbridge.chk.internal.section.ScenarioCheck;
import io.stormbridge.chk.internal.section.SectionIndex;
import io.stormbridge.chk.internal.section.SectionName;
import io.stormbridge.chk.internal.section.UnsignedFields;
import io.stormbridge.chk.internal.text.StringTable;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The editor's read-only view of a scenario. A section can occur several times in a file, so this class merges the
 * copies as the game does, and pads short tables to their full size. It also decodes the strings that fields refer to.
 * A {@link ScenarioEdit} turns one such view into the next.
 */
public final class MergedSections {
    public static final int HYBRID = 63;
    public static final int REMASTERED_HYBRID = 64;
    public static final int BROOD_WAR = 205;
    public static final int REMASTERED = 206;

    private static final int SHORT_LOCATIONS_BYTES = 1280;
    private static final int LOCATIONS_BYTES = 5100;
    private static final int SOUNDS_BYTES = 2048;

    private final byte[] bytes;
    private final SectionIndex index;
    private final Chk chk;
    private final ReadOptions options;
    private final StringTable strings;
    private final EditedMapEncoding mapText;
    private final Map<Integer, String> texts = new ConcurrentHashMap<>();

    /**
     * Parses a bare scenario without copying it.
     *
     * @param imposed a reading of the text to use in place of the detected one
     */
    public static MergedSections parse(byte[] bytes, ReadOptions options, @Nullable TextEncoding imposed)
            throws BroodWarException {
        return new MergedSections(
                bytes, ScenarioCheck.index(bytes, options), Chk.wrap(bytes, options), options, imposed);
    }

    private MergedSections(
            byte[] bytes, SectionIndex index, Chk chk, ReadOptions options, @Nullable TextEncoding imposed) {
        this.bytes = bytes;
        this.index = index;
        this.chk = chk;
        this.options = options;
        this.strings = StringTable.read(index);
        this.mapText = new EditedMapEncoding(this, imposed);
    }

    /** Returns the same sections with another reading of their text, or with the detected one for null. */
    private MergedSections withReading(@Nullable TextEncoding imposed) {
        return new MergedSections(bytes, index, chk, options, imposed);
    }

    /** Returns the scenario's own bytes, which must not be changed. */
    public byte[] bytes() {
        return bytes;
    }

    SectionIndex index() {
        return index;
    }

    public Chk chk() {
        return chk;
    }

    public ReadOptions options() {
        return options;
    }

    public StringTable strings() {
        return strings;
    }

    public int version() {
        return find(SectionName.VER).map(data -> (int) data.getChar(0)).orElse(BROOD_WAR);
    }

    boolean isRemastered() {
        return version() == REMASTERED || version() == REMASTERED_HYBRID;
    }

    /** Returns a section, which must not be changed. */
    Optional<ByteBuffer> find(SectionName name) {
        return switch (name) {
            case UNIT, THG2, TRIG, MBRF -> Optional.of(index.appended(name));
            case MTXM, TILE, WAV, MRGN -> index.overlaid(name).map(data -> UnsignedFields.copy(data, fullSize(name)));
            case VER, ERA, SPRP, FORC, OWNR, SIDE -> index.lastOrTrimmed(name);
            default -> index.last(name);
        };
    }

    /** Returns a section, or zeros if the map lacks it. */
    public ByteBuffer data(SectionName name) {
        return find(name).orElseGet(() -> UnsignedFields.allocate(fullSize(name)));
    }

    /** Returns the number of the string that a field names. Under the narrow table the game reads only 16 bits. */
    int stringNumber(ByteBuffer data, int at, int width) {
        return (int) UnsignedFields.get(data, at, Math.min(width, strings.fieldBytes()));
    }

    public String text(ByteBuffer data, int at, int width) {
        return text(stringNumber(data, at, width));
    }

    String text(int number) {
        return strings.isEmpty(number) ? "" : texts.computeIfAbsent(number, mapText::decode);
    }

    public EditedMapEncoding mapText() {
        return mapText;
    }

    private int fullSize(SectionName name) {
        return switch (name) {
            case MTXM, TILE -> chk.width() * chk.height() * Short.BYTES;
            case WAV -> SOUNDS_BYTES;
            case MRGN -> {
                int stored = index.overlaid(name).map(ByteBuffer::limit).orElse(0);
                yield version() < BROOD_WAR && stored <= SHORT_LOCATIONS_BYTES
                        ? SHORT_LOCATIONS_BYTES
                        : LOCATIONS_BYTES;
            }
            default -> name.size();
        };
    }

    /** Returns the view whose decoded strings include most of these texts. The detected encoding wins a tie. */
    public MergedSections withReadingThatGives(Set<String> texts) {
        MergedSections best = mapText().imposed() == null ? this : withReading(null);
        long most = texts.isEmpty() ? 0 : best.mapText().countKnown(texts);
        for (TextEncoding reading : EditedMapEncoding.FIRST_RELEASE_READINGS) {
            if (most < texts.size()) {
                MergedSections other = withReading(reading);
                long known = other.mapText().countKnown(texts);
                if (known > most) {
                    best = other;
                    most = known;
                }
            }
        }
        return best;
    }
}

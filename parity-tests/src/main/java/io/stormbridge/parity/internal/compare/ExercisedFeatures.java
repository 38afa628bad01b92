package io.stormbridge.parity.internal.compare;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.parity.internal.fault.StoredSectors;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Records which parts of the format one archive uses, so that a report can show what a run has covered. Each feature is
 * named {@code group:name}, such as {@code codec:zlib}.
 */
public final class ExercisedFeatures {
    private static final Map<Integer, String> CODECS = Map.of(
            StoredSectors.HUFFMAN, "huffman",
            StoredSectors.ZLIB, "zlib",
            StoredSectors.PKWARE, "pkware",
            StoredSectors.BZIP2, "bzip2",
            StoredSectors.SPARSE, "sparse",
            StoredSectors.ADPCM_MONO, "adpcm-mono",
            StoredSectors.ADPCM_STEREO, "adpcm-stereo");

    /** Features that a report shows together, met or not. */
    public record Group(String title, List<String> names) {}

    public static final List<String> FORMATS = named("format", "1 2 3 4");
    public static final List<Group> GROUPS = List.of(
            new Group("Codecs", named("codec", "pkware zlib bzip2 lzma sparse huffman adpcm-mono adpcm-stereo")),
            new Group(
                    "Entry flags",
                    Stream.of(MpqFlag.values())
                            .filter(flag -> flag != MpqFlag.EXISTS)
                            .map(ExercisedFeatures::name)
                            .toList()),
            new Group(
                    "Layout and entries",
                    Stream.of(
                                    named("layout", "embedded user-data het-bet malformed"),
                                    named("entry", "nameless localized dated"))
                            .flatMap(List::stream)
                            .toList()));

    private final Set<String> names = new HashSet<>();

    public static String shortName(String feature) {
        return feature.substring(feature.indexOf(':') + 1);
    }

    private static List<String> named(String group, String names) {
        return Stream.of(names.split(" ", -1)).map(name -> group + ":" + name).toList();
    }

    private static String name(MpqFlag flag) {
        return "flag:" + flag.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Set<String> names() {
        return names;
    }

    void addArchive(MpqInfo info) {
        names.add("format:" + info.formatVersion());
        addIf(info.headerOffset() > 0, "layout:embedded");
        addIf(info.userData(), "layout:user-data");
        addIf(info.hetBet(), "layout:het-bet");
        addIf(info.malformed(), "layout:malformed");
    }

    /** Only an entry that both engines read to its end has exercised anything. */
    void addEntry(MpqEntry entry, StoredSectors sectors) throws IOException {
        addIf(!entry.named(), "entry:nameless");
        addIf(entry.locale() != MpqEntry.NEUTRAL_LOCALE, "entry:localized");
        addIf(entry.time().isPresent(), "entry:dated");
        for (MpqFlag flag : MpqFlag.values()) {
            if (flag != MpqFlag.EXISTS && entry.has(flag)) {
                names.add(name(flag));
            }
        }
        // The first sector of a wave is packed without loss, and the second like all the rest.
        addCodecs(sectors.maskAt(entry, 0));
        addCodecs(sectors.maskAt(entry, sectors.info().sectorSize()));
    }

    private void addCodecs(int mask) {
        // LZMA shares its bits with zlib and bzip2.
        if (mask == StoredSectors.LZMA && !names.contains("format:1")) {
            names.add("codec:lzma");
        } else if (mask != 0) {
            CODECS.forEach((bit, codec) -> addIf((mask & bit) != 0, "codec:" + codec));
        }
    }

    private void addIf(boolean present, String name) {
        if (present) {
            names.add(name);
        }
    }
}

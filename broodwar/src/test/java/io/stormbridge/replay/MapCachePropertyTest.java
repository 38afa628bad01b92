package io.stormbridge.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeContainer;

/** Reads a series of undamaged, damaged and forged replays of one map, first without the cache and then with it. */
class MapCachePropertyTest {
    private static final Charset KOREAN = Charset.forName("x-windows-949");
    private static final List<byte[]> TITLES =
            List.of("Lakes".getBytes(UTF_8), "투혼".getBytes(KOREAN), "Café".getBytes(UTF_8));

    private final long usualSize = MapCache.maxBytes();

    enum Change {
        NONE,
        OTHER_MAP_WITH_SAME_CHECKSUM,
        FLIPPED_BIT,
        WRONG_CHECKSUM,
        WRONG_SIZE,
        OTHER_COMPRESSION,
        CUT,
        NO_SCENARIO
    }

    enum Option {
        DEFAULTS,
        CYRILLIC,
        WESTERN,
        UNPACKED_BYTES,
        SECTIONS
    }

    /** @param number chooses the place of the change and the value of the limit */
    record Upload(boolean modern, Change change, Option option, int number) {}

    /**
     * A process changes its zlib decoder after 32 MiB, and two decoders can describe the same damage differently. This
     * makes the change happen before the comparisons, and not between the two halves of one.
     */
    @BeforeContainer
    static void settleTheZlibDecoder() throws BroodWarException {
        byte[] file = ForgedReplays.game(Generation.MODERN, new byte[0])
                .packedSection("ZERO", new byte[8192])
                .build();
        TaggedSections sections = Replay.read(file).sections();
        for (int i = 0; i < 4096; i++) {
            sections.unpacked("ZERO", 8192);
        }
    }

    @AfterProperty
    void restoreTheCache() {
        MapCache.setMaxBytes(usualSize);
        MapCache.clear();
    }

    @Property(tries = 60)
    void cachedAndUncachedResultsAreEqual(
            @ForAll("maps") byte[] map,
            @ForAll boolean compressed,
            @ForAll("uploads") List<Upload> uploads,
            @ForAll("sizes") long size) {
        // The undamaged map comes first in both compressions, so that there is something to be mistaken for.
        List<Upload> series = new ArrayList<>(uploads);
        series.add(0, new Upload(false, Change.NONE, Option.DEFAULTS, 0));
        series.add(0, new Upload(true, Change.NONE, Option.DEFAULTS, 0));
        List<byte[]> files =
                series.stream().map(upload -> file(map, compressed, upload)).toList();
        MapCache.setMaxBytes(0);
        List<List<Object>> uncached = new ArrayList<>();
        for (int i = 0; i < series.size(); i++) {
            uncached.add(ReplayOutcomes.of(files.get(i), options(map, series.get(i), i)));
        }

        MapCache.setMaxBytes(size);
        long hits = MapCache.usage().hits();
        for (int i = 0; i < series.size(); i++) {
            assertThat(ReplayOutcomes.of(files.get(i), options(map, series.get(i), i)))
                    .as("%s", series.get(i))
                    .isEqualTo(uncached.get(i));
            assertThat(MapCache.usage().bytes()).isLessThanOrEqualTo(size);
        }
        assertThat(MapCache.usage().hits()).isGreaterThan(hits);
    }

    @Provide
    Arbitrary<byte[]> maps() {
        return Combinators.combine(
                        Arbitraries.of(TITLES),
                        Arbitraries.integers().between(0, 1000),
                        Arbitraries.integers().between(0, 40_000))
                .as((title, seed, padding) -> new ChkBuilder(32, 32)
                        .title(title)
                        .fill(seed)
                        .startLocation(0, seed, 100)
                        .startLocation(1, 900, seed)
                        .colors(seed % 12, 1, 2, 3, 4, 5, 6, 7)
                        .append("TRIG", new byte[padding])
                        .build());
    }

    @Provide
    Arbitrary<List<Upload>> uploads() {
        return Combinators.combine(
                        Arbitraries.of(true, false),
                        Arbitraries.of(Change.class),
                        Arbitraries.of(Option.class),
                        Arbitraries.integers().between(0, 100_000))
                .as(Upload::new)
                .list()
                .ofMinSize(4)
                .ofMaxSize(10);
    }

    /** The small size holds only a few maps, so that some are dropped. */
    @Provide
    Arbitrary<Long> sizes() {
        return Arbitraries.of(240_000L, 8_000_000L);
    }

    private static byte[] file(byte[] map, boolean compressed, Upload upload) {
        int number = upload.number();
        byte[] file = build(map, compressed, upload.modern());
        int start = ForgedReplays.mapStart(file, map);
        int inMap = start + number % (file.length - start);
        return switch (upload.change()) {
            case NONE -> file;
            case OTHER_MAP_WITH_SAME_CHECKSUM ->
                build(ForgedReplays.withSameChecksum(map, number), compressed, upload.modern());
            case FLIPPED_BIT -> flip(file, inMap, number);
            case WRONG_CHECKSUM -> flip(file, start, number);
            case WRONG_SIZE -> ForgedReplays.withMapSize(file, map, map.length + (number % 2 == 0 ? 1 : -1));
            case OTHER_COMPRESSION -> ForgedReplays.withMapOf(file, build(map, compressed, !upload.modern()), map);
            case CUT -> Arrays.copyOf(file, inMap);
            case NO_SCENARIO -> build(Arrays.copyOf(map, number % 3 * 20), compressed, upload.modern());
        };
    }

    private static byte[] build(byte[] map, boolean compressed, boolean modern) {
        ReplayBuilder game = ForgedReplays.game(modern ? Generation.MODERN_1_21 : Generation.LEGACY, map)
                .mapName(TITLES.get(1));
        return (compressed ? game : game.rawChunks()).build();
    }

    private static byte[] flip(byte[] file, int at, int number) {
        file[at] ^= (byte) (1 << (number % Byte.SIZE));
        return file;
    }

    private static ReadOptions options(byte[] map, Upload upload, int index) {
        ReadOptions named = ReadOptions.defaults().withLabel("upload " + index);
        return switch (upload.option()) {
            case DEFAULTS -> named;
            case CYRILLIC -> named.withEncoding(Charset.forName("windows-1251"));
            case WESTERN -> named.withEncoding(Charset.forName("windows-1252"));
            case UNPACKED_BYTES -> named.withMaxUnpackedBytes(map.length - upload.number() % 2);
            case SECTIONS -> named.withMaxSections(upload.number() % 20);
        };
    }
}

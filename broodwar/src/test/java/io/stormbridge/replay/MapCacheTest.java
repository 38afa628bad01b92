package io.stormbridge.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.Scenario;
import io.stormbridge.chk.Tileset;
import io.stormbridge.chk.internal.derived.DerivedValue;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.repasm.RepAsm;
import io.stormbridge.report.Extraction;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MapCacheTest {
    private static final ReadOptions DEFAULTS = ReadOptions.defaults();
    private static final int CHUNK = 8192;

    private final long usualSize = MapCache.maxBytes();

    @BeforeEach
    void startEmpty() {
        MapCache.setMaxBytes(1 << 20);
        MapCache.clear();
    }

    @AfterEach
    void restoreTheCache() {
        MapCache.setMaxBytes(usualSize);
        MapCache.clear();
    }

    @Test
    void differentGamesOnOneMapShareItAcrossEntryPoints() throws Exception {
        MapCache.Usage before = MapCache.usage();

        assertThat(RepAsm.loadReplay(replay(1), DEFAULTS).isOk()).isTrue();
        Extraction.of(
                ForgedReplays.game(Generation.MODERN, map(1)).leave(900, 1).build(), DEFAULTS);
        Replay.read(replay(1)).players();

        assertThat(MapCache.usage().maps()).isEqualTo(1);
        assertThat(MapCache.usage().misses() - before.misses()).isEqualTo(1);
        assertThat(MapCache.usage().hits() - before.hits()).isEqualTo(2);
    }

    @Test
    void aDerivedValueIsComputedOnceForEachMapUntilTheCacheIsCleared() throws Exception {
        AtomicInteger computations = new AtomicInteger();
        DerivedValue<Integer> number = new DerivedValue<>(map -> computations.incrementAndGet(), value -> 0);

        assertThat(number.of(open(1))).isEqualTo(1);
        assertThat(number.of(open(2))).isEqualTo(2);
        assertThat(number.of(open(1))).isEqualTo(1);
        MapCache.clear();
        assertThat(number.of(open(1))).isEqualTo(3);
    }

    @Test
    void aSizeOfZeroKeepsNothing() throws Exception {
        open(1);
        MapCache.setMaxBytes(0);

        assertThat(open(1).title()).isEqualTo("Map 1");
        assertThat(MapCache.usage().maps()).isZero();
        assertThat(MapCache.usage().bytes()).isZero();
        assertThatThrownBy(() -> MapCache.setMaxBytes(-1)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theMapThatWasUnusedForLongestMakesRoom() throws Exception {
        open(1);
        MapCache.setMaxBytes(MapCache.usage().bytes() * 5 / 2);
        open(2);
        open(1);
        open(3);

        assertThat(isCached(1)).isTrue();
        assertThat(isCached(3)).isTrue();
        assertThat(isCached(2)).isFalse();
    }

    @Test
    void aHugeMapLeavesTheOthersInPlace() throws Exception {
        open(1);
        Replay.read(replay(new byte[600_000])).mapData();

        assertThat(MapCache.usage().maps()).isEqualTo(1);
        assertThat(isCached(1)).isTrue();
    }

    @Test
    void derivedValuesCountTowardsTheSize() throws Exception {
        Chk map = open(1);
        long before = MapCache.usage().bytes();

        new DerivedValue<>(Chk::width, value -> 100_000).of(map);
        assertThat(MapCache.usage().bytes()).isGreaterThan(before + 100_000);
        new DerivedValue<>(Chk::width, value -> 500_000).of(map);
        assertThat(MapCache.usage().bytes()).isZero();

        open(1);
        new DerivedValue<>(Chk::width, value -> 100_000).of(map);
        assertThat(MapCache.usage().bytes()).as("after the old entry grew").isEqualTo(before);
    }

    @Test
    void aMapWithAForgedChecksumIsNotMistakenForAnother() throws Exception {
        byte[] map = map(1);
        byte[] forged = ForgedReplays.withSameChecksum(map, map.length / 2);
        byte[] first = ForgedReplays.game(Generation.MODERN, map).rawChunks().build();
        byte[] second =
                ForgedReplays.game(Generation.MODERN, forged).rawChunks().build();

        assertThat(ForgedReplays.mapStart(second, map)).isEqualTo(ForgedReplays.mapStart(first, map));
        assertThat(Replay.read(first).mapData()).isEqualTo(ByteBuffer.wrap(map));
        assertThat(Replay.read(second).mapData()).isEqualTo(ByteBuffer.wrap(forged));
    }

    @Test
    void aCachedMapIsHeldToEachCallersLimitsAndErrorsNameThatCallersFile() throws Exception {
        Replay.read(replay(1), DEFAULTS.withLabel("first.rep")).map();
        ReadOptions second = DEFAULTS.withLabel("second.rep");

        assertThatThrownBy(Replay.read(replay(1), second.withMaxUnpackedBytes(map(1).length - 1))::mapData)
                .hasMessageStartingWith("second.rep: ")
                .hasMessageEndingWith("(maxUnpackedBytes)");
        assertThatThrownBy(Replay.read(replay(1), second.withMaxSections(2))::map)
                .hasMessageStartingWith("second.rep: ")
                .hasMessageEndingWith("(maxSections)");
    }

    @Test
    void nothingThatACallerChangesReachesTheNextCaller() throws Exception {
        byte[] file = replay(1);
        Replay first = Replay.wrap(file, DEFAULTS);
        Chk map = first.map();
        assertThat(first.mapData().position(100).isReadOnly()).isTrue();
        assertThatThrownBy(map.startLocations()::clear).isInstanceOf(UnsupportedOperationException.class);
        Arrays.fill(map.toByteArray(), (byte) 1);
        Arrays.fill(map.titleBytes(), (byte) 1);
        assertThat(Scenario.of(map)
                        .withTileset(Tileset.of(3))
                        .withTitle("Other")
                        .chk())
                .isNotEqualTo(map);
        Arrays.fill(file, (byte) 0);

        assertThat(isCached(1)).isTrue();
        assertThat(Replay.read(replay(1)).mapData()).isEqualTo(ByteBuffer.wrap(map(1)));
        assertThat(open(1).title()).isEqualTo("Map 1");
    }

    @Test
    void threadsThatShareASmallCacheGetTheirOwnMaps() {
        List<byte[]> files =
                IntStream.range(0, 8).mapToObj(MapCacheTest::replay).toList();
        MapCache.setMaxBytes(30_000);

        IntStream.range(0, 800).parallel().forEach(i -> {
            int number = i / 3 % files.size();
            assertThat(Extraction.of(files.get(number), DEFAULTS).report().map().title())
                    .isEqualTo("Map " + number);
            assertThat(MapCache.usage().bytes()).isBetween(0L, 30_000L);
        });
        MapCache.setMaxBytes(0);
        assertThat(MapCache.usage().bytes()).isZero();
    }

    /** Stored chunks that differ only near their start collide in the table of repeated chunks. */
    @ParameterizedTest
    @EnumSource(names = {"LEGACY", "MODERN"})
    void repeatedAndNearlyRepeatedChunksUnpackToTheirOwnBytes(Generation generation) throws Exception {
        Random random = new Random(1);
        byte[] data = new byte[60 * CHUNK + 100];
        for (int at = 0; at < data.length; at += CHUNK) {
            data[at + 20] = (byte) random.nextInt(8);
        }

        assertThat(Replay.read(ForgedReplays.game(generation, data).build()).mapData())
                .isEqualTo(ByteBuffer.wrap(data));
        assertThat(Replay.read(ForgedReplays.game(generation, data).rawChunks().build())
                        .mapData())
                .isEqualTo(ByteBuffer.wrap(data));
    }

    @Test
    void aRepeatedChunkIsRefusedAsAShorterLastChunk() throws Exception {
        byte[] data = new byte[2 * CHUNK];
        byte[] file = ForgedReplays.withMapSize(replay(data), data, data.length - 1);

        assertThatThrownBy(Replay.read(file)::mapData).hasMessageEndingWith("unpacks to more than its stated size");
    }

    private static boolean isCached(int number) throws BroodWarException {
        long hits = MapCache.usage().hits();
        open(number);
        return MapCache.usage().hits() > hits;
    }

    private static Chk open(int number) throws BroodWarException {
        return Replay.read(replay(number)).map();
    }

    private static byte[] replay(int number) {
        return replay(map(number));
    }

    private static byte[] replay(byte[] map) {
        return ForgedReplays.game(Generation.MODERN, map).build();
    }

    private static byte[] map(int number) {
        return new ChkBuilder(32, 32)
                .title("Map " + number)
                .startLocation(0, 100, 100)
                .build();
    }
}
